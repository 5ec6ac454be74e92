import { type Draft, GraphBuilder } from '../core/graph-builder';
import { NamedVertices } from '../core/named-vertices';
import { checkEdgeCount, statedCountAt } from '../core/numbered';
import { Scanner } from '../core/scanner';
import { type ReadOptions, type StatedCount, UNWEIGHTED } from '../reading';

/** gSpan ends a file with this line. */
const END_MARK = /^t\s+#\s*-1\b/;

export function isTve(text: string): boolean {
  const scanner = new Scanner(text);
  const hasNumber = (): boolean => scanner.nextField() && scanner.whole >= 0;
  let hasRow = scanner.nextRow();
  const hasTitle = hasRow && scanner.isWord('t');
  if (hasTitle && scanner.nextField() && scanner.whole < 0) return false;
  if (hasTitle) hasRow = scanner.nextRow();
  let vertexRows = 0;
  for (; hasRow && scanner.isWord('v'); hasRow = scanner.nextRow(), vertexRows++)
    if (!hasNumber()) return false;
  return vertexRows >= 2 && (hasRow ? scanner.isWord('e') && hasNumber() && hasNumber() : hasTitle);
}

/** The lists of subgraph matching and mining: `t n m` or `t # id`, then `v id label` and `e u v [label]`. */
export function readTve(text: string, options: ReadOptions): Draft {
  return new TveReader(text, options).read();
}

class TveReader {
  private readonly scanner: Scanner;
  private readonly builder: GraphBuilder;
  private readonly named: NamedVertices;
  private edgeRows = 0;
  private hasWarned = false;

  constructor(text: string, options: ReadOptions) {
    this.scanner = new Scanner(text);
    this.builder = new GraphBuilder(text, options, text.length >> 4);
    this.named = new NamedVertices(text, this.builder, {});
  }

  read(): Draft {
    const { scanner, builder, named } = this;
    const { problems } = builder;
    const claims: StatedCount[] = [];
    for (let row = 0; scanner.nextRow(); row++) {
      if (scanner.isWord('e')) this.readEdge();
      else if (scanner.isWord('v')) {
        if (this.expectVertex()) named.mention(scanner.field(), scanner);
      } else if (!scanner.isWord('t'))
        problems.error('unknown-line', `Expected 'v id' or 'e u v', not ${scanner.shown()}.`, scanner);
      else if (row === 0)
        while (scanner.nextField() && scanner.whole >= 0) claims.push(statedCountAt(scanner));
      else if (!END_MARK.test(scanner.text.slice(scanner.start, scanner.start + 40))) {
        problems.error('second-graph', 'A second graph starts here. Give each a file of its own.', scanner);
        break;
      }
    }
    if (claims.length === 2 && problems.errorCount === 0) this.checkCounts(claims);
    return { builder, vertices: named.vertices() };
  }

  /** Some programs write `t id n` instead of `t n m`. */
  private checkCounts([first, second]: StatedCount[]): void {
    const { count } = this.named.names;
    if (first.count === count) return checkEdgeCount(this.builder, second, this.edgeRows);
    if (second.count === count) return;
    const message = `The header's vertex count is ${first.count}, but the file has ${count}.`;
    this.builder.problems.error('vertex-count', message, { ...first, found: count });
  }

  private readEdge(): void {
    const { scanner, builder } = this;
    const { start } = scanner;
    this.edgeRows++;
    const u = this.readEnd();
    const v = u < 0 ? -1 : this.readEnd();
    if (v < 0) return;
    const weight = scanner.nextField() ? this.readLabel() : 1;
    builder.addEdge(u, v, weight, scanner.line, { start, end: scanner.end });
  }

  private readEnd(): number {
    const { scanner, named } = this;
    if (!this.expectVertex()) return -1;
    if (named.names.find(scanner.field().normalize()) >= 0) return named.mention(scanner.field(), scanner);
    this.builder.problems.error('bad-vertex', `No 'v' line above declares ${scanner.shown()}.`, scanner);
    return -1;
  }

  private readLabel(): number {
    const { scanner, builder } = this;
    const { weight, unweighted } = builder.options;
    if (weight?.toLowerCase() === 'label') return builder.readWeight(scanner);
    if (this.hasWarned || unweighted) return 1;
    this.hasWarned = true;
    const message = 'What follows the two vertices is a label, so every edge weighs 1.';
    const choices = [{ label: 'The labels are weights', options: { weight: 'label' } }, UNWEIGHTED];
    builder.problems.warning('unused-weight', message, scanner, choices);
    return 1;
  }

  private expectVertex(): boolean {
    if (this.scanner.nextField()) return true;
    this.builder.problems.error('missing-vertex', 'A vertex must follow.', this.scanner);
    return false;
  }
}
