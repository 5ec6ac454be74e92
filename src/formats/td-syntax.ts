import { decompositionFrom, type TreeDecomposition } from '../graph/tree-decomposition';
import { EdgeTable } from './core/edge-table';
import { statedCountAt } from './core/numbered';
import type { ProblemList } from './core/problem-list';
import { Scanner } from './core/scanner';
import type { Span, StatedCount } from './reading';

/** What a `.td` text states, and where. Whether that is a tree decomposition is still open. */
export interface TdStatement {
  readonly decomposition: TreeDecomposition;
  readonly header: Header;
  readonly bagSpans: readonly Span[];
  readonly linkSpans: readonly Span[];
}

interface Header extends Span {
  readonly bags: StatedCount;
  readonly bagSize: StatedCount;
  readonly vertices: StatedCount;
}

const HEADER_SHAPE = "'s td BAGS LARGEST-BAG VERTICES'";

/** `vertexOf` maps the numbers from 1 to vertices. The result is undefined just if an error is reported. */
export function parseTd(text: string, vertexOf: Int32Array, problems: ProblemList): TdStatement | undefined {
  const header = readHeader(text, problems);
  if (!header) return undefined;
  const vertexCount = vertexOf.length - 1;
  if (header.vertices.count === vertexCount) return new BodyReader(text, header, vertexOf, problems).read();
  const message = `The header's vertex count is ${header.vertices.count}, but the graph has ${vertexCount}.`;
  problems.error('vertex-count', message, header.vertices);
  return undefined;
}

function nextStatement(scanner: Scanner): boolean {
  while (scanner.nextRow()) if (scanner.text[scanner.start].toLowerCase() !== 'c') return true;
  return false;
}

function readHeader(text: string, problems: ProblemList): Header | undefined {
  const scanner = new Scanner(text);
  let first: Span | undefined;
  while (nextStatement(scanner)) {
    const { start } = scanner;
    first ??= scanner.span();
    if (!scanner.isWord('s')) continue;
    const isTd = scanner.nextField() && scanner.isWord('td');
    const claims: StatedCount[] = [];
    while (scanner.nextField()) claims.push(statedCountAt(scanner));
    const span = { start, end: scanner.end };
    if (!isTd || claims.length !== 3 || claims.some(({ count }) => count < 0)) {
      problems.error('bad-header', `The header must be ${HEADER_SHAPE}, with three whole numbers.`, span);
      return undefined;
    }
    if (start !== first.start) problems.warning('late-header', 'The header should come first.', span);
    return { ...span, bags: claims[0], bagSize: claims[1], vertices: claims[2] };
  }
  const message = `${first ? 'There is no header' : 'The file is empty'}: a .td file starts with ${HEADER_SHAPE}.`;
  problems.error('bad-header', message, first ?? { start: 0, end: 0 });
  return undefined;
}

class BodyReader {
  private readonly scanner: Scanner;
  private readonly bags = new Map<number, { members: number[]; span: Span; line: number }>();
  private readonly links = new EdgeTable(16);
  private readonly linkSpans: Span[] = [];
  /** vertex → the latest line that lists it */
  private readonly latestLine: Int32Array;

  constructor(
    text: string,
    private readonly header: Header,
    private readonly vertexOf: Int32Array,
    private readonly problems: ProblemList,
  ) {
    this.scanner = new Scanner(text);
    this.latestLine = new Int32Array(vertexOf.length);
  }

  read(): TdStatement | undefined {
    const { scanner, header, bags, links, linkSpans, problems } = this;
    while (nextStatement(scanner)) {
      if (scanner.isWord('b')) this.readBag();
      else if (scanner.whole >= 0) this.readLink();
      else if (!scanner.isWord('s')) {
        const message = `Unexpected ${scanner.shown()}: a line is a bag 'b NUMBER VERTICES', a tree edge 'BAG BAG' or a comment 'c TEXT'.`;
        problems.error('bad-line', message, scanner);
      } else if (scanner.start !== header.start)
        problems.error('bad-header', 'This is a second header.', scanner);
    }
    if (problems.errorCount === 0 && bags.size < header.bags.count) {
      let missing = 0;
      while (bags.has(missing)) missing++;
      const message = `The header's bag count is ${header.bags.count}, but the file has ${bags.size}: bag ${missing + 1} is missing.`;
      problems.error('bag-count', message, header.bags);
    }
    if (problems.errorCount > 0) return undefined;

    const inOrder = [...bags].sort(([a], [b]) => a - b).map(([, bag]) => bag);
    const decomposition = decompositionFrom(
      inOrder.map(({ members }) => members),
      linkSpans.flatMap((_, link) => [links.source[link], links.target[link]]),
    );
    return { decomposition, header, bagSpans: inOrder.map(({ span }) => span), linkSpans };
  }

  private readBag(): void {
    const { scanner, problems, latestLine } = this;
    const { start, line } = scanner;
    if (!scanner.nextField()) return problems.error('bad-bag', 'A bag needs a number.', scanner);
    const bag = this.readNumber('bag', this.header.bags) - 1;
    if (bag < 0) return;
    const earlier = this.bags.get(bag);
    if (earlier) {
      return problems.error(
        'repeated-bag',
        `Bag ${bag + 1} is already stated on line ${earlier.line}.`,
        scanner,
      );
    }
    const members: number[] = [];
    while (scanner.nextField()) {
      const number = this.readNumber('vertex', this.header.vertices);
      if (number === 0) continue;
      if (latestLine[number] !== line) members.push(this.vertexOf[number]);
      else
        problems.warning(
          'repeated-vertex',
          `Bag ${bag + 1} lists vertex ${number} again. It counts once.`,
          scanner,
        );
      latestLine[number] = line;
    }
    this.bags.set(bag, { members, span: { start, end: scanner.end }, line });
  }

  private readLink(): void {
    const { scanner, problems, linkSpans } = this;
    const { start } = scanner;
    const from = this.readNumber('bag', this.header.bags);
    if (!scanner.nextField()) return problems.error('bad-link', 'A tree edge needs two bags.', scanner);
    const to = this.readNumber('bag', this.header.bags);
    const span = { start, end: scanner.end };
    if (scanner.nextField()) {
      return problems.error('bad-link', `Unexpected ${scanner.shown()}: a tree edge is two bags.`, scanner);
    }
    // Numbers too large for the table belong to bags that are missing, which is reported later.
    if (from === 0 || to === 0 || Math.max(from, to) > scanner.text.length) return;
    if (this.links.edgeOf(from - 1, to - 1) === linkSpans.length) linkSpans.push(span);
    else
      problems.warning('repeated-link', `The tree edge ${from} ${to} is stated again. It counts once.`, span);
  }

  /** The field as a number from 1, or 0 after reporting it. */
  private readNumber(noun: 'bag' | 'vertex', { count }: StatedCount): number {
    const { scanner } = this;
    if (scanner.whole >= 1 && scanner.whole <= count) return scanner.whole;
    const range =
      count === 0 ? 'the header says that there is none' : `the header numbers them from 1 to ${count}`;
    this.problems.error(`bad-${noun}`, `${scanner.shown()} is not a ${noun}: ${range}.`, scanner);
    return 0;
  }
}
