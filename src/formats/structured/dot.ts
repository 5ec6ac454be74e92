import { withRoomFor } from '../core/arrays';
import { EdgeTable } from '../core/edge-table';
import type { Span, Value } from '../reading';
import type { Attribute } from './attributes';
import { plainLabel } from './dot-label';
import { DotLexer } from './dot-lexer';
import type { Statements } from './statements';
import { checkNesting, Fault, matchEnd, skipTrivia } from './syntax';

/** A few kilobytes of `{…} -- {…}` can stand for more edges than memory holds. */
const MAX_FANNED_EDGES = 2_000_000;

const DRAWING_ATTRIBUTES =
  /^(?:len|minlen|penwidth|arrowsize|(?:label)?font\w+|label(?:angle|distance)|\w*color|same(?:arrow)?(?:head|tail)|(?:head|tail)(?:port|clip)|showboxes|layer|decorate|w)$/;

export function isDot(text: string): boolean {
  const after = (pattern: RegExp, start: number): number => skipTrivia(text, matchEnd(pattern, text, start));
  const keyword = after(/strict\b/iy, skipTrivia(text, 0));
  const name = after(/(?:di)?graph\b/iy, keyword);
  const brace = after(/"(?:[^"\\]|\\[^]){0,4096}"|[^\s{"/]+/y, name);
  // In a NetworkX edge list, `graph theory {'weight': 3}` and `graph theory {}` are edges.
  return (
    name > keyword &&
    text[brace] === '{' &&
    !/^\{(?:'|\}\s+[^\s/#]+ \S+ \{['}])/.test(text.slice(brace, brace + 200))
  );
}

export function parseDot(text: string, statements: Statements): void {
  statements.declaresNodes = false;
  statements.attributes.drawingAttributes = DRAWING_ATTRIBUTES;
  new DotParser(new DotLexer(text), statements).graph();
}

/** A node's key, at a place that names it. */
interface Mention extends Span {
  readonly key: number;
}

/** What a scope's `node [...]` or `edge [...]` statements have set. */
class Defaults {
  private readonly own = new Map<string, Attribute>();
  /** With those of the scopes around. Edges keep this map, so it is replaced and never changed. */
  inForce: ReadonlyMap<string, Attribute> = new Map();

  inherit(outer: ReadonlyMap<string, Attribute>): void {
    this.inForce = this.own.size > 0 ? new Map([...outer, ...this.own]) : outer;
  }

  set(attributes: readonly Attribute[]): void {
    for (const attribute of attributes) this.own.set(attribute.name, attribute);
    this.inherit(this.inForce);
  }
}

/** The graph or a subgraph. One that has a name can be opened again. */
class Scope {
  readonly members = new Map<number, Mention>();
  readonly subgraphs = new Map<string, Scope>();
  readonly node = new Defaults();
  readonly edge = new Defaults();

  constructor(readonly parent?: Scope) {}

  admit(node: Mention): void {
    if (!this.parent) return;
    this.members.set(node.key, node);
    this.parent.admit(node);
  }
}

/** One side of `--`: a node, several with commas between, or a subgraph. */
interface Side extends Span {
  readonly nodes: Mention[] | Scope;
}

class DotParser {
  private depth = 0;
  private fannedCount = 0;
  /** In a strict graph, the pairs so far. Later statements change the attributes of a pair's one edge. */
  private strictPairs: EdgeTable | undefined;
  /** such a pair → its first statement */
  private firstStatement = new Int32Array(0);

  constructor(
    private readonly lexer: DotLexer,
    private readonly statements: Statements,
  ) {}

  graph(): void {
    const { lexer, statements } = this;
    if (lexer.accept('strict')) {
      this.strictPairs = new EdgeTable(16);
      statements.repetition = 'restates';
    }
    statements.areAllDirected = lexer.accept('digraph') !== undefined;
    if (!statements.areAllDirected) lexer.expect('graph', "'graph' or 'digraph'");
    lexer.accept('id');
    this.body(new Scope());
    lexer.accept(';');
    if (['strict', 'graph', 'digraph'].includes(lexer.token.kind)) statements.skipFurtherGraphs(lexer.token);
    else lexer.expect('end', 'the end of the file');
  }

  private body(scope: Scope): void {
    const { lexer } = this;
    checkNesting(++this.depth, lexer.expect('{'));
    while (!lexer.accept('}')) if (!lexer.accept(';')) this.statement(scope);
    this.depth--;
  }

  private statement(scope: Scope): void {
    const { lexer } = this;
    const { kind } = lexer.token;
    if (kind === 'edge' || kind === 'node' || kind === 'graph') {
      lexer.take();
      if (!lexer.at('[')) lexer.expect('[', `'[' after the keyword '${kind}'`);
      const attributes = this.attributes();
      if (kind === 'graph') for (const attribute of attributes) this.setGraphAttribute(scope, attribute);
      // Graphviz writes `node [label="\N"]` into every file, which says nothing.
      else scope[kind].set(attributes.filter(({ text }) => text !== '\\N'));
      return;
    }
    const first = lexer.accept('id');
    if (first && lexer.at('=')) return this.setGraphAttribute(scope, this.assignment(first));
    const sides = [this.side(scope, "a statement or '}'", first)];
    while (lexer.at('--') || lexer.at('->')) {
      const operator = lexer.take();
      if (operator.kind === '->') this.statements.directed ??= operator;
      sides.push(this.side(scope, operator.kind === '->' ? "a vertex after '->'" : "a vertex after '--'"));
    }
    const attributes = this.attributes();
    if (sides.length === 1) return this.declare(sides[0], attributes);
    for (let i = 1; i < sides.length; i++) {
      const end = i === sides.length - 1 ? lexer.previousEnd : sides[i].end;
      this.join(sides[i - 1], sides[i], end, attributes, scope);
    }
  }

  private setGraphAttribute(scope: Scope, attribute: Attribute): void {
    if (!scope.parent && attribute.name === 'k') this.statements.k = attribute;
  }

  private declare({ nodes }: Side, attributes: readonly Attribute[]): void {
    if (nodes instanceof Scope) return;
    const valueOf = (wanted: string): Attribute | undefined =>
      attributes.findLast(({ name }) => name === wanted);
    const [x, y] = valueOf('pos')?.text.replace('!', '').split(',') ?? [
      valueOf('x')?.text,
      valueOf('y')?.text,
    ];
    const { statements } = this;
    const written = valueOf('label');
    for (const { key } of nodes) {
      const label = written && { ...written, text: plainLabel(written.text, statements.keys.nameOf(key)) };
      statements.describe(key, { label, x, y, attributes });
    }
  }

  private side(scope: Scope, expected: string, first?: Value): Side {
    const { lexer } = this;
    const { start } = first ?? lexer.token;
    if (!first && (lexer.at('subgraph') || lexer.at('{')))
      return { nodes: this.subgraph(scope), start, end: lexer.previousEnd };
    const nodes: Mention[] = [];
    do {
      const id = (nodes.length === 0 && first) || lexer.expect('id', expected);
      for (let part = 0; part < 2 && lexer.accept(':'); part++) lexer.expect('id', 'a port');
      const node = { key: this.keyOf(id, scope), start: id.start, end: id.end };
      nodes.push(node);
      scope.admit(node);
    } while (lexer.accept(','));
    return { nodes, start, end: lexer.previousEnd };
  }

  /** A node takes the defaults that hold where it is first named. */
  private keyOf(id: Value, { node }: Scope): number {
    const { statements } = this;
    const countBefore = statements.declaredCount;
    const key = statements.declare(id);
    if (statements.kept && statements.declaredCount > countBefore)
      statements.describe(key, { attributes: node.inForce.values() });
    return key;
  }

  private subgraph(parent: Scope): Scope {
    const { lexer } = this;
    const name = lexer.accept('subgraph') && lexer.accept('id');
    const scope = (name && parent.subgraphs.get(name.text)) ?? new Scope(parent);
    if (name) parent.subgraphs.set(name.text, scope);
    scope.node.inherit(parent.node.inForce);
    scope.edge.inherit(parent.edge.inForce);
    if (!name || lexer.at('{')) this.body(scope);
    return scope;
  }

  private attributes(): Attribute[] {
    const { lexer } = this;
    const attributes: Attribute[] = [];
    while (lexer.accept('[')) {
      while (!lexer.accept(']')) {
        const name = lexer.expect('id', "an attribute or ']'");
        // Older DOT lets a bare name stand for `name=true`.
        attributes.push(lexer.at('=') ? this.assignment(name) : { ...name, name: name.text, text: 'true' });
        if (!lexer.accept(',')) lexer.accept(';');
      }
    }
    return attributes;
  }

  private assignment(name: Value): Attribute {
    this.lexer.expect('=');
    const { text, start, end } = this.lexer.expect('id', 'a value');
    return { name: name.text, text, start, end };
  }

  /** States an edge from each node of one side to each of the other. In a fan, an edge's place is its own node. */
  private join(from: Side, to: Side, end: number, attributes: Attribute[], { edge }: Scope): void {
    const sources = nodesOf(from);
    const targets = nodesOf(to);
    const count = sources.length * targets.length;
    if (count > 1 && (this.fannedCount += count) > MAX_FANNED_EDGES) {
      const message = `Subgraphs at the ends of edges may stand for at most ${MAX_FANNED_EDGES} edges.`;
      throw new Fault(message, to, 'too-large');
    }
    const isPlain = count === 1 && Array.isArray(from.nodes) && Array.isArray(to.nodes);
    const wider = sources.length > targets.length ? from : to;
    for (const source of sources) {
      for (const target of targets) {
        const own = wider === from ? source : target;
        const place = isPlain
          ? { start: from.start, end }
          : own.start >= wider.start && own.end <= wider.end
            ? own
            : wider;
        this.statements.addEdge({
          source: source.key,
          target: target.key,
          attributes,
          defaults: edge.inForce,
          restates: this.restated(source.key, target.key),
          start: place.start,
          end: place.end,
        });
      }
    }
  }

  /** In a strict graph, the statement that gave this pair its edge, if there is one yet. */
  private restated(u: number, v: number): number | undefined {
    const { strictPairs, statements } = this;
    if (!strictPairs) return undefined;
    const countBefore = strictPairs.count;
    // In a digraph the two directions are two edges, so tails and heads are numbered apart.
    const pair = statements.areAllDirected ? strictPairs.edgeOf(2 * u, 2 * v + 1) : strictPairs.edgeOf(u, v);
    if (pair < countBefore) return this.firstStatement[pair];
    this.firstStatement = withRoomFor(this.firstStatement, pair);
    this.firstStatement[pair] = statements.edges.count;
    return undefined;
  }
}

function nodesOf({ nodes }: Side): Mention[] {
  return nodes instanceof Scope ? [...nodes.members.values()] : nodes;
}
