import { type Draft, GraphBuilder } from '../core/graph-builder';
import { dataLines, sampleOf } from '../detect/judgement';
import { readLanguage } from '../language/graph-language';
import type { ReadOptions } from '../reading';
import { plainColumns } from '../table/columns';
import { EdgeReader } from '../table/edge-reader';
import { layoutWith } from '../table/layout';
import { SPACES } from '../table/rows';

const FIRST_LINE =
  /^\s*%\s*(sym|asym|bip)[^\S\r\n]+(?:unweighted|positive|dynamic|(?:multi)?(?:posweighted|weighted|signed))\b/;

/** The source, the target, the weight and the time. */
const COLUMN_COUNT = 4;

export function isKonect(text: string): boolean {
  return FIRST_LINE.test(text.slice(0, 100));
}

/** KONECT: `u v [weight [time]]` under a comment that says whether the network is directed or bipartite. */
export function readKonect(text: string, options: ReadOptions): Draft {
  const [firstLine = '', structure] = FIRST_LINE.exec(text.slice(0, 100)) ?? [];
  const isBipartite = structure === 'bip';
  const sample = sampleOf(text, { header: 'no' });
  const [firstRow = ''] = dataLines(sample);
  // Network Repository keeps KONECT's header above rows with commas.
  const separator = /^\d+,\s*\d/.test(firstRow) ? ',' : SPACES;
  const hasTimes = /^(?:[\d.e+-]+\s+){3}[\d.e+-]+$/i.test(firstRow);
  // The language keeps the constraints and positions that an editor may have added.
  if (!isBipartite && !hasTimes && separator === SPACES)
    return { ...readLanguage(text, options), title: undefined, assumes: undefined };

  const builder = new GraphBuilder(text, options, text.length >> 4);
  const top = { start: 0, end: firstLine.length };
  if (structure === 'asym') builder.noteDirected(top);
  const message = 'Each side counts from 1, so the vertices are named L1, L2… and R1, R2….';
  if (isBipartite) builder.problems.notice('bipartite', message, top);
  const layout = layoutWith(sample, separator);
  if (isBipartite) builder.understood.push('two sides');
  if (layout.body.some(({ values }) => values.length > 2)) builder.weightSource = 'weights as listed';
  return new EdgeReader(
    text,
    layout,
    { ...plainColumns(COLUMN_COUNT), hasSides: isBipartite },
    builder,
  ).read();
}
