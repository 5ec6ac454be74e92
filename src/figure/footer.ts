import { type LegendEntry, legendOf, weightLevels } from './batches';
import { discsOf, SAMPLE_RADIUS } from './dots';
import { textWidth } from './lettering';
import { type DotLook, strokesOf } from './looks';
import { dots, marks, PAPER, segment, stroked } from './shapes';
import type { View } from './view';
import { escaped, tag } from './xml';

const SAMPLE_WIDTH = 26;
const SPACE = 10;
const ROW_HEIGHT = 22;
/** The footer's type grows with a page wider than this, so that it stays legible at a column's width. */
const PLAIN_WIDTH = 720;

/** The legend and the caption, centred under the drawing. */
export function footer(view: View, caption: string): { markup: string; height: number } {
  const zoom = Math.max(1, view.size.width / PLAIN_WIDTH);
  const width = view.size.width / zoom;
  const rows = inRows(legendOf(view), width).map((entries, row) => legend(entries, width, row));
  const key = view.showsWeight && weightLevels(view.graph) && caption ? '\nThicker edges weigh more.' : '';
  for (const line of wrapped(caption + key, width - 4 * SPACE)) {
    const y = (rows.length + 0.5) * ROW_HEIGHT + 4;
    rows.push(tag('text', { x: width / 2, y, 'text-anchor': 'middle' }, escaped(line)));
  }
  if (rows.length === 0) return { markup: '', height: 0 };
  const transform = `translate(0 ${view.size.height}) scale(${zoom.toFixed(4)})`;
  return {
    markup: tag('g', { class: 'footer', transform, 'font-size': 12, fill: PAPER.text }, rows.join('\n')),
    height: Math.ceil((rows.length * ROW_HEIGHT + SPACE) * zoom),
  };
}

function widthOf({ name }: LegendEntry): number {
  return SAMPLE_WIDTH + textWidth(name, 'name') + 4 * SPACE;
}

function inRows(entries: readonly LegendEntry[], width: number): LegendEntry[][] {
  const rows: LegendEntry[][] = [];
  let room = 0;
  for (const entry of entries) {
    if (widthOf(entry) > room) {
      rows.push([]);
      room = width - 2 * SPACE;
    }
    rows.at(-1)!.push(entry);
    room -= widthOf(entry);
  }
  return rows;
}

function legend(entries: readonly LegendEntry[], width: number, row: number): string {
  const widths = entries.map(widthOf);
  const y = (row + 0.5) * ROW_HEIGHT;
  let left = (width - widths.reduce((a, b) => a + b) + 3 * SPACE) / 2;
  const parts = entries.flatMap(({ name, look, isDot, constraint }, i) => {
    const x = left;
    left += widths[i];
    return [
      ...(isDot
        ? discsOf(look as DotLook, PAPER, SAMPLE_RADIUS).map((disc) =>
            dots([[x + SAMPLE_WIDTH / 2, y]], disc),
          )
        : [stroked('sample', [segment([x, y], [x + SAMPLE_WIDTH, y])], strokesOf(look, PAPER, 1))]),
      constraint ? marks(constraint, [[x + SAMPLE_WIDTH / 2, y]]) : '',
      tag('text', { x: x + SAMPLE_WIDTH + SPACE, y: y + 4 }, name),
    ];
  });
  return parts.join('');
}

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split('\n')) {
    let line = '';
    for (const word of paragraph.match(/\S{1,40}\s*/gu) ?? []) {
      if (line && textWidth(line + word, 'name') > width) {
        lines.push(line.trimEnd());
        line = '';
      }
      line += word;
    }
    if (line) lines.push(line.trimEnd());
  }
  return lines;
}
