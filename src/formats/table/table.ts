import { quoted } from '../core/characters';
import { keyOf } from '../core/titles';
import { SAMPLED_LINKS, type SampleLink, titleList } from '../core/weight-choices';
import type { ReadOptions, Span } from '../reading';
import { requestedColumns } from './header';
import type { Layout } from './layout';
import { median, overlapOf, type Profile, profileOf } from './sample-rows';

export const NO_COLUMN = -1;

/** A table's columns, numbered from 0 by the cells of its rows: their titles, and what their first rows hold. */
export class Table {
  /** Empty without a header. */
  readonly titles: readonly string[];
  readonly keys: readonly string[];
  readonly width: number;
  readonly hasRowNames: boolean;
  /** The columns that have a title or a value. */
  readonly used: readonly number[];
  /** Where to report what concerns the columns. */
  readonly place: Span;
  private readonly profiles = new Map<number, Profile>();

  constructor(
    readonly layout: Layout,
    options: ReadOptions,
  ) {
    const { header, body } = layout;
    const numbers = requestedColumns(options).filter((name) => /^\d+$/.test(name));
    // Asking for columns by number, and not for the first, settles it.
    this.hasRowNames =
      header?.rowNames === 'yes' ||
      (header?.rowNames === 'perhaps' && numbers.length > 0 && !numbers.includes('1'));
    const shift = this.hasRowNames ? [''] : [];
    this.titles = header ? [...shift, ...header.row.values] : [];
    this.keys = this.titles.map(keyOf);
    this.place = header?.row ?? body[0];
    const titledWidth = header ? shift.length + header.row.width : 0;
    // A header that is narrower than its rows is a sign of decimal commas, unless the user gave the columns.
    this.width =
      header && options.columns === undefined
        ? titledWidth
        : Math.max(median(body.map((row) => row.width)), titledWidth);
    this.used = Array.from({ length: this.width }, (_, column) => column).filter(
      (column) => this.titles[column] || body.some((row) => row.values[column]),
    );
  }

  /** The columns that have a title, each under a name of its own. */
  get attributes(): (readonly [name: string, column: number])[] {
    const { titles, layout } = this;
    return this.used
      .filter((column) => titles[column] && layout.header?.evidence !== 'numbering')
      .map((column) => [
        titles.indexOf(titles[column]) === column ? titles[column] : `${titles[column]} (${column + 1})`,
        column,
      ]);
  }

  keyAt(column: number): string {
    return this.keys[column] ?? '';
  }

  profile(column: number): Profile {
    if (!this.profiles.has(column)) this.profiles.set(column, profileOf(this.layout.body, column));
    return this.profiles.get(column) as Profile;
  }

  overlap(a: number, b: number): number {
    return overlapOf(this.profile(a), this.profile(b));
  }

  /** By its number from 1, its exact title, or its title in any case. */
  columnNamed(name: string): number {
    if (/^\d+$/.test(name) && Number(name) >= 1 && Number(name) <= this.width) return Number(name) - 1;
    const exact = this.titles.indexOf(name.normalize());
    if (exact >= 0) return exact;
    const key = keyOf(name.normalize());
    return key !== '' && this.keys.indexOf(key) === this.keys.lastIndexOf(key)
      ? this.keys.indexOf(key)
      : NO_COLUMN;
  }

  /** What an option calls the column: its title if that finds it, or else its number. */
  optionFor(column: number): string {
    const title = this.titles[column];
    return title && this.columnNamed(title) === column ? title : String(column + 1);
  }

  /** For a message. */
  nameOf(column: number): string {
    const title = this.titles[column];
    return title && this.layout.header?.evidence !== 'numbering' ? quoted(title) : `column ${column + 1}`;
  }

  /** A sentence that lists these columns, or nothing without a header. */
  listed(columns: readonly number[], kind = 'columns'): string {
    if (!this.layout.header || columns.length === 0) return '';
    return ` The ${kind} are ${titleList(columns.map((column) => this.optionFor(column)))}.`;
  }

  /** The first rows as links, preferring those that have a weight. */
  samples(source: readonly number[], target: readonly number[], weight = NO_COLUMN): SampleLink[] {
    const { body } = this.layout;
    const weighted = body.filter(({ values }) => values[weight]);
    return (weighted.length > 0 ? weighted : body).slice(0, SAMPLED_LINKS).map(({ values }) => {
      const [u, v] = [source, target].map((cells) => cells.map((column) => values[column] ?? '').join(' '));
      return [u, v, values[weight]];
    });
  }
}
