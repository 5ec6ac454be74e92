import { weightLevels } from './batches';
import { LABEL_FONTS } from './labels';
import { type LegendEntry, legendOf, sampleOf } from './legend';
import { textWidth } from './lettering';
import { marks, PAPER, type Shape, type Sheet, stroked, type Text } from './shapes';
import type { View } from './view';

const SAMPLE_WIDTH = 26;
const SPACE = 10;
const ROW_HEIGHT = 22;
/** The footer's type grows with a page wider than this, so that it stays legible at a column's width. */
const PLAIN_WIDTH = 720;

/** The legend and the caption, centred under the drawing. */
export function footerOf(view: View, caption: string): Sheet['footer'] & { height: number } {
  const zoom = Math.max(1, view.size.width / PLAIN_WIDTH);
  const width = view.size.width / zoom;
  const rows = inRows(legendOf(view), width);
  const key = view.showsWeight && weightLevels(view.graph) && caption ? '\nThicker edges weigh more.' : '';
  const lines = wrapped(caption + key, width - 4 * SPACE).map((text, line) => ({
    text,
    x: width / 2,
    y: (rows.length + line + 0.5) * ROW_HEIGHT + 4,
  }));
  const count = rows.length + lines.length;
  return {
    top: view.size.height,
    zoom,
    shapes: [...rows.flatMap((entries, row) => legend(entries, width, row)), written('caption', lines)],
    height: count === 0 ? 0 : Math.ceil((count * ROW_HEIGHT + SPACE) * zoom),
  };
}

function written(name: 'caption' | 'legend', texts: Text[]): Shape {
  return {
    kind: 'texts',
    name,
    font: LABEL_FONTS.name,
    colour: PAPER.text,
    isCentred: name === 'caption',
    texts,
  };
}

/** What stands before an entry's name. */
function indentOf({ look, isDot, swatch }: LegendEntry): number {
  return !look ? 0 : isDot && swatch?.name !== undefined ? 1.6 * SPACE : SAMPLE_WIDTH + SPACE;
}

function widthOf(entry: LegendEntry): number {
  return (
    indentOf(entry) +
    textWidth(entry.name, 'name') +
    (entry.look && entry.swatch?.name === undefined ? 3 : 1.8) * SPACE
  );
}

/** A title starts a row. */
function inRows(entries: readonly LegendEntry[], width: number): LegendEntry[][] {
  const rows: LegendEntry[][] = [];
  let room = 0;
  for (const entry of entries) {
    if (widthOf(entry) > room || !entry.look) {
      rows.push([]);
      room = width - 2 * SPACE;
    }
    rows.at(-1)!.push(entry);
    room -= widthOf(entry);
  }
  return rows;
}

function legend(entries: readonly LegendEntry[], width: number, row: number): Shape[] {
  const widths = entries.map(widthOf);
  const y = (row + 0.5) * ROW_HEIGHT;
  let left = (width - widths.reduce((a, b) => a + b) + 2.5 * SPACE) / 2;
  return entries.flatMap((entry, i): Shape[] => {
    const [x, indent] = [left, indentOf(entry)];
    left += widths[i];
    const middle = [x + (indent - SPACE) / 2, y] as const;
    const { strokes, discs } = sampleOf(entry, PAPER);
    return [
      ...discs.map((disc): Shape => ({ kind: 'dots', disc, places: [middle] })),
      ...stroked(
        'sample',
        [
          [
            [x, y],
            [x + SAMPLE_WIDTH, y],
          ],
        ],
        strokes,
      ),
      ...(entry.constraint ? marks(entry.constraint, [middle]) : []),
      written('legend', [{ text: entry.name, x: x + indent, y: y + 4 }]),
    ];
  });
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
