// The one place that weighs what the formats make of a text.
import type { Draft } from '../core/graph-builder';
import { Scanner } from '../core/scanner';
import { readLanguage } from '../language/graph-language';
import type { Span } from '../reading';
import { type Format, FORMATS } from '../registry';
import { Evidence, type Judgement, type Sample } from './judgement';
import { findTitle, withoutTitle } from './wrapping';

interface Claim extends Judgement {
  readonly format: Format;
}

/** How to read a text. */
export interface Detection {
  readonly claim: Claim;
  /** It may differ from the file's text, but every offset stays. */
  readonly text: string;
  /** Adds what was doubtful to the reading. */
  readonly report: (draft: Draft) => void;
}

/** Undefined if no format claims the text. */
export function detect(sample: Sample): Detection | undefined {
  const whole = weigh(sample);
  const isSettled = whole && (whole.claim.evidence >= Evidence.Name || whole.claim.format.name === 'csv');
  const title = isSettled ? undefined : findTitle(sample.head);
  if (!title) return whole;
  const below = weigh({
    ...sample,
    text: withoutTitle(sample.text, title),
    head: withoutTitle(sample.head, title),
  });
  if (!below || !outweighsFirstRow(below.claim, sample.text.slice(0, title.end))) return whole;
  const report = (draft: Draft): void => {
    below.report(draft);
    const message = "This line is read as a title. Start it with '%' to make it a comment.";
    draft.builder.problems.warning('title', message, title);
  };
  return { ...below, report };
}

function outweighsFirstRow({ evidence, isDoubtful }: Claim, firstRow: string): boolean {
  if (evidence < Evidence.Counts) return evidence === Evidence.TitledRows;
  // Rows of two numbers are edges too, so they outweigh only a first row that cannot be one.
  const mayBeEdges = evidence === Evidence.Counts || isDoubtful;
  return !mayBeEdges || readLanguage(firstRow, {}).builder.problems.errorCount > 0;
}

function weigh(sample: Sample): Detection | undefined {
  // A signature settles it, and spares the other judges their trial readings.
  const signed = FORMATS.find(({ hasSignature }) => hasSignature?.(sample.text));
  const claims = signed
    ? [{ evidence: Evidence.Signature, format: signed } as Claim]
    : FORMATS.flatMap((format): Claim[] => {
        const judgement = format.judge?.(sample);
        return judgement ? [{ ...judgement, format }] : [];
      });
  const [claim, ...losers] = claims.sort((a, b) => b.evidence - a.evidence);
  if (!claim || claim.evidence === Evidence.None) return undefined;
  const rival =
    claim.evidence >= Evidence.Name
      ? undefined
      : (losers.find(({ isRival }) => isRival) ??
        losers.find(({ evidence }) => claim.isDoubtful && evidence >= Evidence.Rows));
  const report = (draft: Draft): void => {
    if (rival && !(rival.trial && haveSameEdges(draft, rival.trial)))
      warnOfRival(draft, claim, rival, sample.text);
    else if (claim.format.name === 'graph') for (const { object } of losers) object?.(draft);
  };
  return { claim, text: sample.text, report };
}

function warnOfRival({ builder: { problems } }: Draft, claim: Claim, rival: Claim, text: string): void {
  const describe = ({ description, format }: Claim): string => description ?? format.title;
  // A reading with errors is not worth choosing.
  const offered = problems.errorCount > 0 ? [rival] : [claim, rival];
  const choices = offered.map((one) => ({
    label: `Read it as ${describe(one)}`,
    options: { format: one.format.name },
  }));
  const formats = offered.map(({ format }) => format.name);
  const message = `Read as ${describe(claim)}, but it could also be ${describe(rival)}.`;
  problems.warning('ambiguous-format', message, { ...(claim.span ?? firstRowOf(text)), formats }, choices);
}

export function firstRowOf(text: string): Span {
  const scanner = new Scanner(text);
  scanner.nextRow();
  return scanner.span();
}

function haveSameEdges(a: Draft, b: Draft): boolean {
  if (a.builder.edges.count !== b.builder.edges.count) return false;
  const rowsOf = ({ builder: { edges }, vertices }: Draft): string[] =>
    Array.from({ length: edges.count }, (_, e) => {
      const names = [vertices.vertexName(edges.source[e]), vertices.vertexName(edges.target[e])];
      return `${names.sort().join(' ')} ${edges.weight[e]}`;
    });
  const known = new Set(rowsOf(a));
  return rowsOf(b).every((row) => known.has(row));
}
