import { type Draft, GraphBuilder } from './core/graph-builder';
import {
  admitVertexCount,
  checkEdgeCount,
  NO_VERTICES,
  numberedVertices,
  readNumberedEdge,
  statedCountAt,
} from './core/numbered';
import { Scanner } from './core/scanner';
import type { ReadOptions, StatedCount } from './reading';

export function isStp(text: string): boolean {
  const scanner = new Scanner(text);
  if (!scanner.nextRow()) return false;
  if (scanner.field().toUpperCase() === '33D32945') return true;
  return scanner.isWord('section') && scanner.nextField() && /^(?:graph|comments?)$/i.test(scanner.field());
}

/** SteinLib STP. Only `SECTION Graph` bears on MaxED; terminals and the like are passed over. */
export function readStp(text: string, options: ReadOptions): Draft {
  const scanner = new Scanner(text);
  const builder = new GraphBuilder(text, options, text.length >> 5);
  const { problems } = builder;
  const hasSection = seekGraphSection(scanner);
  const section = hasSection ? scanner.span() : { start: 0, end: 0 };
  if (!(hasSection && scanner.nextRow() && scanner.isWord('nodes'))) {
    problems.error('bad-header', "An STP file needs a 'SECTION Graph' that starts with 'Nodes n'.", section);
    return { builder, vertices: NO_VERTICES };
  }
  const nodes = readCount(scanner, builder);
  if (!nodes || !admitVertexCount(builder, nodes)) return { builder, vertices: NO_VERTICES };

  let claimed: StatedCount | undefined;
  let rows = 0;
  while (scanner.nextRow() && !scanner.isWord('end')) {
    const isArc = scanner.isWord('a');
    if (isArc || scanner.isWord('e')) {
      rows++;
      if (isArc) builder.noteDirected(scanner);
      if (scanner.nextField()) readNumberedEdge(scanner, builder, nodes.count, true);
      else builder.refuseHalfEdge(scanner);
    } else if (scanner.isWord('edges') || scanner.isWord('arcs')) {
      const claim = readCount(scanner, builder);
      if (claim) claimed = { ...claim, count: claim.count + (claimed?.count ?? 0) };
    } else {
      const [keyword, place] = [scanner.shown(), scanner.span()];
      if (!isSetting(scanner))
        problems.error('unknown-line', `Expected 'E u v weight' or 'END', not ${keyword}.`, place);
    }
  }
  if (claimed && problems.errorCount === 0) checkEdgeCount(builder, claimed, rows);
  if (!scanner.isWord('end'))
    problems.error('missing-end', "This section has no 'END': the file is cut short.", section);
  return { builder, vertices: numberedVertices(text, builder, nodes.count, 2) };
}

/** Variants of the Steiner problem add lines such as `HopLimit 3`: a word and one number, which is no edge. */
function isSetting(scanner: Scanner): boolean {
  const isKeyword = /^[a-z]{2,}$/i.test(scanner.field());
  return isKeyword && scanner.nextField() && !Number.isNaN(scanner.number()) && !scanner.nextField();
}

function seekGraphSection(scanner: Scanner): boolean {
  while (scanner.nextRow()) {
    if (scanner.isWord('section') && scanner.nextField() && scanner.isWord('graph')) return true;
  }
  return false;
}

function readCount(scanner: Scanner, builder: GraphBuilder): StatedCount | undefined {
  const keyword = scanner.shown();
  if (scanner.nextField() && scanner.whole >= 0) return statedCountAt(scanner);
  builder.problems.error('bad-header', `A whole number must follow ${keyword}.`, scanner);
  return undefined;
}
