import { quoted } from '../core/characters';
import { hexOf } from '../core/colours';
import type { Value } from '../reading';
import type { Attribute } from './attributes';
import { placeAmong, type Statements } from './statements';
import { Fault } from './syntax';
import { visitXml, xmlAttribute, type XmlElement, type XmlVisitor } from './xml-syntax';

/** An edge's XML attributes that say what it joins and when, and so are no data. */
const EDGE_SYNTAX = new Set([
  'source',
  'target',
  'type',
  'start',
  'end',
  'startopen',
  'endopen',
  'timestamp',
]);

/** Gephi's GEXF, versions 1.0 to 1.3. Nested nodes are flattened, and all times are taken together. */
export function parseGexf(text: string, statements: Statements): void {
  visitXml(text, new GexfReader(statements));
}

/** An open node or edge. */
interface Item {
  readonly element: XmlElement;
  readonly values: Attribute[];
}

class GexfReader implements XmlVisitor {
  /** By class: an attribute's id → its title */
  private readonly titles = { node: new Map<string, string>(), edge: new Map<string, string>() };
  private readonly edgeDefaults = new Map<string, Attribute>();
  private readonly items: Item[] = [];
  private graphCount = 0;
  private isDirectedByDefault = false;

  constructor(private readonly statements: Statements) {}

  open(element: XmlElement): void {
    const { name, parent } = element;
    if (!parent && name !== 'gexf')
      throw new Fault(
        `This XML is not GEXF: its root element is ${quoted(name)}, not 'gexf'.`,
        element,
        'no-graph',
      );
    if (name === 'graph') this.openGraph(element);
    else if (this.graphCount !== 1) return;
    else if (name === 'node' || name === 'edge') this.items.push({ element, values: [] });
    else if (name === 'attvalue') this.takeValue(element);
    else if (name === 'position') this.items.at(-1)?.values.push(...element.attributes.slice(0, 10));
    else if (name === 'color' && this.statements.kept) this.takeColour(element);
    else if (name === 'attribute') {
      const id = xmlAttribute(element, 'id')?.text ?? '';
      this.titles[classOf(element)].set(id, xmlAttribute(element, 'title')?.text.trim() ?? id);
    }
  }

  close(element: XmlElement, content: Value, end: number): void {
    const { name, parent } = element;
    const item = this.items.at(-1);
    if (element === item?.element) {
      this.items.pop();
      if (name === 'edge') this.finishEdge(item, end);
      else this.finishNode(item);
    } else if (name === 'default' && parent?.name === 'attribute' && classOf(parent) === 'edge') {
      const title = this.titles.edge.get(xmlAttribute(parent, 'id')?.text ?? '');
      if (title !== undefined) this.edgeDefaults.set(title, { name: title, ...content });
    } else if (!parent && this.graphCount === 0)
      throw new Fault('This GEXF has no <graph>.', element, 'no-graph');
  }

  private openGraph(graph: XmlElement): void {
    if (++this.graphCount > 1) return this.statements.skipFurtherGraphs(graph);
    this.isDirectedByDefault = xmlAttribute(graph, 'defaultedgetype')?.text === 'directed';
  }

  private takeValue(element: XmlElement): void {
    const item = this.items.at(-1);
    const id = (xmlAttribute(element, 'for') ?? xmlAttribute(element, 'id'))?.text;
    const value = xmlAttribute(element, 'value');
    if (!item || id === undefined || !value) return;
    const name = this.titles[item.element.name === 'edge' ? 'edge' : 'node'].get(id) ?? id;
    const isInUse = item.element.name === 'edge' && this.statements.attributes.isInUse(name);
    const earlier = isInUse && item.values.findLast((other) => other.name === name);
    if (earlier && earlier.text !== value.text) {
      const message = `This edge's ${quoted(name)} changes over time. The last value is read.`;
      this.statements.problems.warning('dynamic-weight', message, value);
    }
    item.values.push({ name, text: value.text, start: value.start, end: value.end });
  }

  /** It is the attribute `color`, unless the file has data of that name. */
  private takeColour(element: XmlElement): void {
    const item = this.items.at(-1);
    const channels = [...'rgb'].map((name) => Number(xmlAttribute(element, name)?.text));
    const text = xmlAttribute(element, 'hex')?.text ?? hexOf(channels);
    if (!item || text === undefined) return;
    const titles = this.titles[item.element.name === 'edge' ? 'edge' : 'node'];
    const name = [...titles.values()].includes('color') ? 'viz:color' : 'color';
    item.values.push({ name, text, start: element.start, end: element.end });
  }

  private finishNode({ element, values }: Item): void {
    const { statements } = this;
    const id = xmlAttribute(element, 'id');
    if (!id) return statements.lacks('node', 'id', element);
    const valueOf = (wanted: string): string | undefined =>
      values.findLast(({ name }) => name === wanted)?.text;
    statements.describe(statements.declare(id), {
      label: xmlAttribute(element, 'label'),
      ...placeAmong(valueOf),
      attributes: values,
    });
  }

  private finishEdge({ element, values }: Item, end: number): void {
    const { statements } = this;
    const source = xmlAttribute(element, 'source');
    const target = xmlAttribute(element, 'target');
    if (!source || !target) return statements.lacks('edge', source ? 'target' : 'source', element);
    const type = xmlAttribute(element, 'type');
    const isDirected = type ? type.text === 'directed' : this.isDirectedByDefault;
    if (isDirected) statements.directed ??= type ?? element;
    const own = element.attributes.filter(
      (one) => one !== source && one !== target && !EDGE_SYNTAX.has(one.name),
    );
    statements.addEdge({
      source: statements.keyOf(source),
      target: statements.keyOf(target),
      attributes: values.length > 0 ? own.concat(values) : own,
      defaults: this.edgeDefaults,
      isDirected,
      start: element.start,
      end,
    });
  }
}

/** Of an <attribute>. */
function classOf({ parent }: XmlElement): 'node' | 'edge' {
  return parent && xmlAttribute(parent, 'class')?.text === 'edge' ? 'edge' : 'node';
}
