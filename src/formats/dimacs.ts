import { type Draft, GraphBuilder } from './core/graph-builder';
import {
  admitVertexCount,
  checkEdgeCount,
  NO_VERTICES,
  numberedVertices,
  readNumberedEdge,
} from './core/numbered';
import { Scanner } from './core/scanner';
import { nextDimacsRow, problemKind, readProblemLine } from './problem-line';
import { type ReadOptions, type Span, type StatedCount, UNWEIGHTED } from './reading';

/** Lines about vertices, geometry, parameters and solutions, which say nothing of edges. */
const PASSED_OVER = ['n', 'd', 'v', 'x', 's'];

/** The numbers on an arc of a minimum-cost flow problem. */
const FLOW_FIELDS = ['low', 'capacity', 'cost'];

export function isDimacs(text: string): boolean {
  return /^(?:edges?|col|clq|sp|max|min|asn|mat)$/.test(problemKind(text) ?? '');
}

/** DIMACS: `p KIND n m`, then `e u v [weight]` or `a u v weight` lines. */
export function readDimacs(text: string, options: ReadOptions): Draft {
  const scanner = new Scanner(text);
  const header = readProblemLine(scanner);
  const builder = new GraphBuilder(text, options, header?.edges.count);
  const { problems } = builder;
  if (!header) {
    const message = "A DIMACS file starts with a line such as 'p edge n m' or 'p sp n m'.";
    problems.error('bad-header', message, scanner.restFrom(scanner.start));
  }
  if (!header || !admitVertexCount(builder, header.vertices)) return { builder, vertices: NO_VERTICES };

  const { count } = header.vertices;
  const isFlow = header.kind === 'min';
  const values = isFlow ? { count: FLOW_FIELDS.length, weightAt: flowWeight(builder, header) } : undefined;
  let rows = 0;
  while (nextDimacsRow(scanner)) {
    const isArc = scanner.isWord('a');
    if (isArc || scanner.isWord('e') || scanner.whole >= 0) {
      rows++;
      if (isArc) builder.noteDirected(scanner);
      if (scanner.whole >= 0 || scanner.nextField())
        readNumberedEdge(scanner, builder, count, values ?? true);
      else builder.refuseHalfEdge(scanner);
    } else if (!PASSED_OVER.some((word) => scanner.isWord(word))) {
      problems.error('unknown-line', `Expected 'e u v' or 'a u v weight', not ${scanner.shown()}.`, scanner);
    }
  }
  if (problems.errorCount === 0) checkRows(builder, header.edges, rows);
  return { builder, vertices: numberedVertices(text, builder, count, 2) };
}

function flowWeight(builder: GraphBuilder, header: Span): number {
  const { options, problems } = builder;
  const at = FLOW_FIELDS.indexOf(options.weight?.toLowerCase() ?? '');
  if (at >= 0) builder.weightSource = `weight '${FLOW_FIELDS[at]}'`;
  if (at >= 0 || options.unweighted) return at;
  const message = 'These arcs have a capacity and a cost, so it is unclear which is the weight.';
  const choices = FLOW_FIELDS.slice(1).map((weight) => ({
    label: `Weights from the ${weight}`,
    options: { weight },
  }));
  problems.error('unclear-weight', message, header, [...choices, UNWEIGHTED]);
  return -1;
}

/** Published files differ on whether an edge counts once or in both directions. */
function checkRows(builder: GraphBuilder, claim: StatedCount, rows: number): void {
  if (claim.count === rows || claim.count === builder.edges.count) return;
  if (claim.count !== 2 * rows) return checkEdgeCount(builder, claim, rows);
  const message = `The file has ${rows} edges. The header counts each twice, or half of the file is missing.`;
  builder.problems.warning('edge-count', message, { ...claim, found: rows });
}
