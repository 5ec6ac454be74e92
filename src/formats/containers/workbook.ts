// A sheet of an .xlsx workbook, with the values that its formulas last had.
import { quoted } from '../core/characters';
import { decodeText } from '../decode';
import { sampleOf } from '../detect/judgement';
import { partNamed } from '../origin';
import type { Part } from '../reading';
import { visitXml, xmlAttribute, type XmlElement } from '../structured/xml-syntax';
import { layoutWith, namesEnds } from '../table/layout';
import type { Archive } from './archive';
import { Damage, Rows, textCell, type Unpacked } from './rows';

export const WORKBOOK = 'xl/workbook.xml';

/** Of Excel's built-in number formats. */
const isDateFormat = (id: number): boolean => (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
/** Excel counts days from here, unless the workbook counts from 1904. */
const [EPOCH, DAY] = [Date.UTC(1899, 11, 30), 86_400_000];
const DAYS_TO_1904 = 1462;
const [MOST_ROWS, MOST_COLUMNS] = [2 ** 20, 2 ** 14];

interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

type Table = Pick<Unpacked, 'lines' | 'warnings'>;

/** Without a name, it takes the only sheet that has anything, or the only one whose titles name a link's ends. */
export function unpackWorkbook(archive: Archive, { sheet: asked, isTable }: Part): Unpacked {
  const book = new Workbook(archive);
  const named = book.sheets.find(
    ({ name }) =>
      name ===
      partNamed(
        book.sheets.map(({ name }) => name),
        asked,
      ),
  );
  if (named)
    return {
      format: 'xlsx',
      parts: book.sheets.map(({ name }) => name),
      part: named.name,
      ...book.tableOf(named),
    };

  const filled = book.sheets
    .filter(({ isHidden }) => !isHidden)
    .map((sheet) => ({ part: sheet.name, ...book.tableOf(sheet) }))
    .filter(({ lines }) => lines.length > 0);
  if (filled.length === 0) throw new Damage('it has no sheet with any values');
  const likely = filled.filter(
    ({ lines }) => !isTable && namesEnds(layoutWith(sampleOf(lines.slice(0, 60).join('\n'), {}), ',')),
  );
  const taken = [filled, likely].find(({ length }) => length === 1)?.at(0);
  return {
    format: 'xlsx',
    parts: [...new Set([...likely, ...filled])].map(({ part }) => part),
    lines: [],
    ...taken,
  };
}

class Workbook {
  readonly sheets: Sheet[] = [];
  private readonly strings: string[] = [];
  /** a cell's style → whether it shows a date */
  private readonly isDateStyle: boolean[] = [];
  private firstDay = 0;

  constructor(private readonly archive: Archive) {
    const targets = new Map<string, string>();
    this.visit('xl/_rels/workbook.xml.rels', ({ name }, _, attribute) => {
      const target = attribute('Target');
      if (name === 'Relationship' && attribute('Type').endsWith('/worksheet'))
        targets.set(attribute('Id'), target.startsWith('/') ? target.slice(1) : `xl/${target}`);
    });
    this.visit(WORKBOOK, ({ name, attributes }, _, attribute) => {
      const path = targets.get(attributes.find((one) => /(?:^|:)id$/.test(one.name))?.text ?? '');
      if (name === 'sheet' && path)
        this.sheets.push({ name: attribute('name'), path, isHidden: /hidden/i.test(attribute('state')) });
      if (name === 'workbookPr' && /^(?:1|true)$/.test(attribute('date1904'))) this.firstDay = DAYS_TO_1904;
    });
    let text = '';
    this.visit('xl/sharedStrings.xml', (element, content) => {
      if (isShownText(element)) text += content;
      if (element.name !== 'si') return;
      this.strings.push(stringCell(text));
      text = '';
    });
    const formats = new Map<string, boolean>();
    this.visit('xl/styles.xml', ({ name, parent }, _, attribute) => {
      const id = attribute('numFmtId');
      if (name === 'numFmt')
        formats.set(
          id,
          /[ydh]/i.test(attribute('formatCode').replace(/"[^"]*"|\[[^\]]*\]|\\.|standard/gi, '')),
        );
      if (name === 'xf' && parent?.name === 'cellXfs')
        this.isDateStyle.push(formats.get(id) ?? isDateFormat(Number(id)));
    });
  }

  /** Visits each element of a member as it closes, and tells whether there is that member. */
  private visit(
    path: string,
    close: (element: XmlElement, content: string, attribute: (name: string) => string) => void,
  ): boolean {
    const bytes = this.archive.read(path);
    if (bytes)
      visitXml(decodeText(bytes), {
        open: () => undefined,
        close: (element, { text }) => close(element, text, (name) => xmlAttribute(element, name)?.text ?? ''),
      });
    return bytes !== undefined;
  }

  /** Line n is the sheet's row n. */
  tableOf(sheet: Sheet): Table {
    const grid: string[][] = [];
    const warnings: string[] = [];
    let [cells, row, column, width] = [[] as string[], 0, 0, 0];
    let [value, hasFormula]: [string | undefined, boolean] = [undefined, false];
    const exists = this.visit(sheet.path, (element, content, attribute) => {
      if (element.name === 'v' || isShownText(element)) value = (value ?? '') + content;
      else if (element.name === 'f') hasFormula = element.parent?.name === 'c';
      else if (element.name === 'c') {
        column = columnOf(attribute('r')) || column + 1;
        if (hasFormula && !value && attribute('t') !== 'str' && warnings.length === 0)
          warnings.push(
            `The formula in cell ${attribute('r')} has no stored value, so it is read as blank. Save the workbook from a spreadsheet program.`,
          );
        const cell = value ? this.cellOf(value, attribute('t'), Number(attribute('s'))) : '';
        if (cell !== '' && column <= MOST_COLUMNS) cells[column - 1] = cell;
        [value, hasFormula] = [undefined, false];
      } else if (element.name === 'row') {
        row = Number(attribute('r')) || row + 1;
        if (cells.length > 0 && row <= MOST_ROWS) grid[row - 1] = cells;
        width = Math.max(width, cells.length);
        [cells, column] = [[], 0];
      }
    });
    if (!exists) throw new Damage(`it lacks the sheet ${quoted(sheet.name)}`);
    const rows = new Rows();
    for (const filled of grid) rows.add(filled ? Object.assign(filled, { length: width }) : []);
    return { lines: rows.lines, warnings };
  }

  private cellOf(value: string, type: string, style: number): string {
    if (type === 's') return this.strings[Number(value)] ?? '';
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    const number = type === '' || type === 'n' ? Number(value) : NaN;
    if (!Number.isFinite(number)) return stringCell(value);
    const date =
      this.isDateStyle[style] && new Date(EPOCH + Math.round(((number + this.firstDay) * DAY) / 1000) * 1000);
    if (date && date.getUTCFullYear() < 10_000)
      return date.toISOString().replace(/(?:T00:00:00)?\.000Z$/, '');
    // Excel shows 15 digits, and the rest are the noise of its arithmetic.
    return String(Number.isInteger(number) ? number : Number(number.toPrecision(15)));
  }
}

/** Japanese text may have its pronunciation beside it. */
function isShownText({ name, parent }: XmlElement): boolean {
  return name === 't' && parent?.name !== 'rPh';
}

function stringCell(text: string): string {
  return textCell(
    text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))),
  );
}

/** From 1, for a reference such as `AB12`; 0 without one. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 0x41; at++)
    column = 26 * column + (reference.charCodeAt(at) & 0x1f);
  return column;
}
