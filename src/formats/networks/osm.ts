// OpenStreetMap's XML. The network is its ways with a `highway` tag, cut where they meet.
import type { Way as Direction } from '../../graph/graph';
import { quoted } from '../core/characters';
import { isOnEarth, lengthIn } from '../core/geometry';
import { wayStated } from '../core/link-ways';
import { tally } from '../core/links';
import { GEOGRAPHIC } from '../core/spaces';
import { cutAtJunctions } from '../layers/junctions';
import type { Position, Value } from '../reading';
import { type Attribute, numberIn } from '../structured/attributes';
import type { Statements } from '../structured/statements';
import { characterAt } from '../structured/syntax';
import { visitXml, xmlAttribute, type XmlElement, type XmlVisitor } from '../structured/xml-syntax';
import { derived, named } from './rows';

interface Node {
  readonly id: Value;
  readonly position: Position;
  name?: Value;
}

interface Way {
  readonly element: XmlElement;
  readonly refs: { readonly id: Value; readonly element: XmlElement }[];
  readonly tags: Attribute[];
}

/** These tags mean something else on a way than they would on a link. */
const OWN_ATTRIBUTES = /^(?:id|length|label|constraint|geometry)$/;

/** Values of `highway` for what is not built, is gone, or is no way to travel along. */
const NO_ROAD =
  /^(?:proposed|planned|razed|demolished|dismantled|removed|abandoned|no|platform|rest_area|services)$/;

export function parseOsm(text: string, statements: Statements): void {
  statements.repetition = 'distinct';
  statements.declaresNodes = false;
  statements.attributes.usualWeight = 'length';
  statements.units.set('length', 'm');
  statements.builder.space = GEOGRAPHIC;
  const reader = new OsmReader(statements);
  visitXml(text, reader);
  reader.addLinks();
}

class OsmReader implements XmlVisitor {
  private readonly nodes: Node[] = [];
  /** a node's id → its place in `nodes` */
  private readonly places = new Map<string, number>();
  /** By their ids. Files that were put together may have a way twice. */
  private readonly roads = new Map<unknown, Way>();
  private readonly counts = { other: 0, noRoad: 0, repeated: 0 };
  private way?: Way;

  constructor(private readonly statements: Statements) {}

  open(element: XmlElement): void {
    const { name, parent } = element;
    const text = (attribute: string): string | undefined => xmlAttribute(element, attribute)?.text;
    // An editor keeps what its user has deleted, until that is uploaded.
    if (text('action') === 'delete' || text('visible') === 'false') return;
    if (name === 'node') this.addNode(element, xmlAttribute(element, 'id'));
    else if (name === 'way') this.way = { element, refs: [], tags: [] };
    else if (name === 'nd' && this.way) this.addRef(element, this.way);
    else if (name === 'tag' && parent) {
      const [key = '', value] = [text('k'), xmlAttribute(element, 'v')];
      const node = this.nodes.at(-1);
      if (value && this.way && !OWN_ATTRIBUTES.test(key)) this.way.tags.push({ ...value, name: key });
      else if (node && key === 'name' && node.id === xmlAttribute(parent, 'id')) node.name = value;
    }
  }

  close(element: XmlElement, content: Value): void {
    const { way, roads, counts, statements } = this;
    if (element.name === 'remark' && /error/i.test(content.text)) {
      const message = `This download was cut short, so the network is incomplete. The server's remark is ${quoted(content.text.trim())}.`;
      statements.problems.warning('cut-short', message, element);
    }
    if (element !== way?.element) return;
    this.way = undefined;
    const tag = (key: string): string | undefined => way.tags.find(({ name }) => name === key)?.text;
    const highway = tag('highway');
    const id = xmlAttribute(element, 'id')?.text ?? way;
    const refsOf = ({ refs }: Way): string => refs.map((ref) => ref.id.text).join();
    const earlier = roads.get(id);
    if (highway === undefined) counts.other++;
    else if (statements.builder.options.links !== 'all' && (NO_ROAD.test(highway) || tag('area') === 'yes'))
      counts.noRoad++;
    else if (earlier && refsOf(earlier) === refsOf(way)) counts.repeated++;
    else {
      if (earlier)
        statements.problems.warning(
          'second-link',
          'This way has the same id as an earlier one, but other nodes. Both count.',
          element,
        );
      roads.set(earlier ? way : id, way);
    }
  }

  private addNode(element: XmlElement, id: Value | undefined): void {
    const position = ['lon', 'lat'].map((axis) => numberIn(xmlAttribute(element, axis)?.text ?? ''));
    if (!id) return this.statements.lacks('node', 'id', element);
    if (!isOnEarth(position)) return this.statements.lacks('node', 'valid lat and lon', element);
    if (!this.places.has(id.text)) this.places.set(id.text, this.nodes.push({ id, position }) - 1);
  }

  private addRef(element: XmlElement, way: Way): void {
    const id = xmlAttribute(element, 'ref');
    if (!id) return this.statements.lacks('node', 'ref', element);
    way.refs.push({ id, element });
    // Overpass can put a node's position here.
    if (xmlAttribute(element, 'lat')) this.addNode(element, id);
  }

  addLinks(): void {
    const { statements, nodes, places, counts } = this;
    const refs: Way['refs'] = [];
    const lines = [...this.roads.values()].flatMap((way) =>
      this.stretchesOf(way).map((stretch) => ({ way, first: refs.length, last: refs.push(...stretch) - 1 })),
    );
    const nodeOf = refs.map(({ id }) => places.get(id.text) as number);
    for (const { line, from, to } of cutAtJunctions(lines, nodeOf, nodes.length)) {
      const id = xmlAttribute(line.way.element, 'id');
      const path = nodeOf.slice(from, to + 1).map((node) => nodes[node].position);
      const span = { start: refs[from].element.start, end: refs[to].element.end };
      const [source, target] = [from, to].map((end) => this.declare(refs[end].id, nodes[nodeOf[end]]));
      const attributes = [
        ...line.way.tags,
        ...named(id ? [id] : [], ['id']),
        derived('length', lengthIn(GEOGRAPHIC, path), span),
      ];
      statements.addEdge({ source, target, attributes, path, way: wayOf(line.way.tags), ...span });
    }
    statements.builder.understood.push(
      ...tally(counts.noRoad, 'way', `that ${counts.noRoad === 1 ? 'is' : 'are'} no road left out`),
      ...tally(counts.repeated, 'repeated way', 'ignored'),
    );
    if (lines.length === 0 && counts.other > 0) {
      const message = `Only ways with a 'highway' tag are read, and this file's have none. For other lines, convert it to GeoJSON, for example with 'osmium export'.`;
      statements.problems.warning('no-edges', message, characterAt(0));
    }
  }

  private declare(ref: Value, { name, position }: Node): number {
    const key = this.statements.declare(ref);
    this.statements.describe(key, { label: name });
    this.statements.place(key, position);
    return key;
  }

  /** The runs of a way's nodes that the file has. An extract lacks those beyond its border. */
  private stretchesOf({ refs }: Way): Way['refs'][] {
    const { problems } = this.statements;
    const stretches: Way['refs'][] = [[]];
    for (const ref of refs) {
      const stretch = stretches[stretches.length - 1];
      if (!this.places.has(ref.id.text)) {
        const message = `The file lacks the node ${quoted(ref.id.text)}. Wherever a node is missing, that part of the way is left out.`;
        if (!problems.has('unknown-vertex')) problems.warning('unknown-vertex', message, ref.id);
        stretches.push([]);
      } else if (stretch.at(-1)?.id.text !== ref.id.text) stretch.push(ref);
    }
    return stretches.filter(({ length }) => length > 1);
  }
}

function wayOf(tags: readonly Attribute[]): Direction {
  return wayStated((key) => tags.find(({ name }) => name === key)?.text ?? '');
}
