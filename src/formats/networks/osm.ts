// OpenStreetMap's XML. The network is its ways with a `highway` tag, cut where they meet.
import { quoted } from '../core/characters';
import { GEOGRAPHIC, isOnEarth, lengthIn } from '../core/geometry';
import type { Position, Value } from '../reading';
import { type Attribute, numberIn } from '../structured/attributes';
import type { Statements } from '../structured/statements';
import { visitXml, xmlAttribute, type XmlElement, type XmlVisitor } from '../structured/xml-syntax';
import { cutAtJunctions } from './lines';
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
  private readonly roads: Way[] = [];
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

  close(element: XmlElement): void {
    if (element !== this.way?.element) return;
    if (this.way.tags.some(({ name }) => name === 'highway')) this.roads.push(this.way);
    this.way = undefined;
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
    const { statements, nodes, places } = this;
    const stretches = this.roads.flatMap((way) => this.stretchesOf(way).map((refs) => ({ way, refs })));
    const lines = stretches.map(({ refs }) => refs.map(({ id }) => places.get(id.text) as number));
    cutAtJunctions(lines, nodes.length).forEach((pieces, at) => {
      const { way, refs } = stretches[at];
      const id = xmlAttribute(way.element, 'id');
      for (const [from, to] of pieces) {
        const path = lines[at].slice(from, to + 1).map((node) => nodes[node].position);
        const span = { start: refs[from].element.start, end: refs[to].element.end };
        const [source, target] = [from, to].map((end) => this.declare(refs[end].id, nodes[lines[at][end]]));
        const attributes = [
          ...way.tags,
          ...named(id ? [id] : [], ['id']),
          derived('length', lengthIn(GEOGRAPHIC, path), span),
        ];
        statements.addEdge({ source, target, attributes, path, ...span });
      }
    });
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
