// A first line such as `4 4` may be a METIS header, a count header or an edge. The body decides.
import type { Draft } from '../core/graph-builder';
import { Scanner } from '../core/scanner';
import { type CountHeader, findCountHeader, readUnderHeader } from '../count-header';
import { readBelowHeader, readLanguage } from '../language/graph-language';
import { type MetisDraft, readMetis, readMetisHeader, seekMetisHeader } from '../metis';
import type { MetisHeader } from '../reading';
import { Evidence, type Judgement, perSample, type Sample } from './judgement';
import { type RowShape, surveyRows } from './row-shape';

/** This many mirrored edges, if they are most of the file, do not come about by chance. */
const CONVINCING_MIRRORS = 6;

interface FirstLine {
  readonly metisHeader?: MetisHeader;
  readonly countHeader?: CountHeader;
  /** Of all the rows below it. */
  readonly shape: RowShape;
  readonly isLikeRows: boolean;
}

const firstLineOf = perSample((sample): FirstLine | undefined => {
  const countHeader = findCountHeader(sample.head);
  const scanner = new Scanner(sample.head);
  const metisHeader = seekMetisHeader(scanner) ? readMetisHeader(scanner) : undefined;
  if (!countHeader && !metisHeader) return undefined;
  const survey = (text: string): FirstLine => {
    const shape = surveyRows(text, metisHeader ? scanner.line : (countHeader?.lastLine ?? 0));
    const isLikeRows = shape.isEven && (shape.rows === 0 || shape.columns === metisHeader?.fieldCount);
    return { metisHeader, countHeader, shape, isLikeRows };
  };
  const first = survey(sample.head);
  if (sample.isWhole) return first;
  // A long edge list is spared the count if its first edge's numbers are too small to be one.
  const largest = Math.max(metisHeader?.vertices.count ?? 0, countHeader?.edges.count ?? 0);
  return first.isLikeRows && largest < first.shape.rows / 2 ? undefined : survey(sample.text);
});

export function judgeMetis(sample: Sample): Judgement | undefined {
  const { metisHeader: header, shape, isLikeRows } = firstLineOf(sample) ?? {};
  if (!header || !shape || (shape.isEven && shape.rows > 1.5 * header.vertices.count)) return undefined;
  const trial = readMetis(sample.head, sample.options);
  const span = header.vertices;
  const isSound = sample.isWhole ? agrees(trial, shape) : isMirroredSoFar(trial);
  if (isSound && !trial.isFromZero)
    return { evidence: Evidence.Symmetry, span, isDoubtful: isLikeRows && sample.isWhole };
  if (
    sample.isWhole &&
    !trial.isFromZero &&
    trial.mirroredEdges >= CONVINCING_MIRRORS &&
    mirroredShare(trial) >= 0.75
  )
    return { evidence: Evidence.Symmetry, span };
  const isNear = sample.isWhole
    ? isSound || isMetisWithMistake(trial, header, shape)
    : hasMetisCounts(trial, header, shape);
  return isNear ? { evidence: Evidence.NearCounts, span, isRival: true } : undefined;
}

export function judgeCountHeader(sample: Sample): Judgement | undefined {
  const { countHeader: header, shape, isLikeRows } = firstLineOf(sample) ?? {};
  if (!header || !shape) return undefined;
  const trial = countedTrial(sample, header, shape);
  if (!trial) return { evidence: Evidence.None, object: (plain) => warnOfCounts(header, shape, plain) };
  return {
    evidence: trial.builder.problems.errorCount === 0 ? Evidence.Counts : Evidence.Syntax,
    read: (text, options) => readUnderHeader(text, options, header) ?? readLanguage(text, options),
    description: 'an edge list under a count header',
    span: header,
    trial: sample.isWhole ? trial : undefined,
    isDoubtful: isLikeRows,
    isRival:
      shape.isEven &&
      trial.builder.edges.count > 0 &&
      trial.builder.problems.errorCount === 0 &&
      sample.isWhole,
  };
}

/** Where a table starts: below a count header that its rows bear out, or else at the top. */
export function offsetBelowCounts(sample: Sample): number {
  const { countHeader: header, shape, isLikeRows } = firstLineOf(sample) ?? {};
  const isHeader = header && shape?.rows === header.edges.count && !(isLikeRows && sample.options.header);
  return isHeader ? header.end : 0;
}

/** The sample as read under the header, if the body bears that out. */
function countedTrial(
  { head, isWhole, options }: Sample,
  header: CountHeader,
  shape: RowShape,
): Draft | undefined {
  const hasRows = shape.pairRows === header.edges.count;
  if (isWhole) return hasRows || shape.isCutShort ? readUnderHeader(head, options, header) : undefined;
  const trial = hasRows ? readBelowHeader(head, options, header.lastLine) : undefined;
  return trial && trial.names.count <= header.vertices.count ? trial : undefined;
}

function warnOfCounts(header: CountHeader, shape: RowShape, plain: Draft): void {
  if (!looksLikeHeader(header, shape, plain)) return;
  const message =
    `This looks like a count header, but the body does not bear it out: it has ${shape.pairRows} edge rows. ` +
    "It is read as part of the graph. Correct the counts, or add the comment '# format: graph'.";
  plain.builder.problems.warning('unmatched-header', message, { ...header, formats: ['graph'] });
}

/** In the first lines of a long file, only an edge whose two vertices both have their line can be mirrored. */
function isMirroredSoFar({ builder: { edges }, vertexLines, mirroredEdges }: MetisDraft): boolean {
  let within = 0;
  for (let e = 0; e < edges.count; e++) if (edges.target[e] < vertexLines) within++;
  return mirroredEdges >= CONVINCING_MIRRORS && mirroredEdges >= 0.75 * within;
}

/** For a long file whose first lines show no mirrors: rows that no edge list has, or as many numbers as the header asks for. */
function hasMetisCounts(
  { builder, neighbourCount }: MetisDraft,
  header: MetisHeader,
  shape: RowShape,
): boolean {
  const [n, m] = [header.vertices.count, header.edges.count];
  if (shape.wordRows > shape.rows / 2 || builder.entries.count < neighbourCount / 2) return false;
  if (shape.isCutShort) return true;
  // An edge list under a count header has as many fields, but a row for each edge.
  const isLikeCounted = shape.pairRows === m && shape.rows !== n;
  return builder.loopCount === 0 && shape.rows <= n && shape.fields === fieldCount(header) && !isLikeCounted;
}

function fieldCount({ vertices, edges, leadingFields, hasEdgeWeights }: MetisHeader): number {
  return leadingFields * vertices.count + (hasEdgeWeights ? 4 : 2) * edges.count;
}

/** Loops are rare in METIS, but an edge list read as METIS is full of them. */
function agrees({ builder }: MetisDraft, shape: RowShape): boolean {
  return builder.problems.errorCount === 0 && !(shape.isEven && builder.loopCount > 0);
}

function mirroredShare({ mirroredEdges, neighbourCount }: MetisDraft): number {
  return (2 * mirroredEdges) / Math.max(neighbourCount, 1);
}

/** Rows that are all alike are what an edge list has, so they need more evidence than ragged ones. */
function isMetisWithMistake(metis: MetisDraft, header: MetisHeader, shape: RowShape): boolean {
  if (shape.wordRows > shape.rows / 2) return false;
  const share = mirroredShare(metis);
  if (shape.isEven) {
    return metis.builder.loopCount === 0 && share >= (shape.columns === header.fieldCount ? 0.7 : 0.5);
  }
  const [n, m] = [header.vertices.count, header.edges.count];
  const mostAreVertices = metis.builder.entries.count >= metis.neighbourCount / 2;
  const countsFit =
    mostAreVertices && Math.abs(metis.vertexLines - n) <= 1 + n / 10 && m <= (n * (n - 1)) / 2;
  // An edge list with optional weights is ragged too, but it has no short or long rows.
  if (shape.pairRows === shape.rows && !shape.isCutShort)
    return share >= 0.5 && metis.builder.loopCount === 0;
  return (
    share >= 1 / 3 ||
    countsFit ||
    (shape.isCutShort && n > 1 && m >= n / 2 && shape.pairRows < CONVINCING_MIRRORS)
  );
}

/** A first line that is unlike the rows below it, or whose counts are nearly right. */
function looksLikeHeader(
  { vertices, edges, isOneLine, isMatrixSize }: CountHeader,
  shape: RowShape,
  plain: Draft,
): boolean {
  if (shape.pairRows === 0 || shape.isCutShort) return false;
  if (!isOneLine) return shape.isEven;
  if (shape.isEven && shape.columns === (isMatrixSize ? 2 : 3)) return true;
  const isNearCount = Math.abs(edges.count - shape.pairRows) <= 1 + shape.pairRows / 10;
  return isNearCount && shape.pairRows > 2 && Math.abs(plain.vertices.count - vertices.count) <= 2;
}
