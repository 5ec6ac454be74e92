// What each piece of a line gets of its feature's attributes.
import type { Way } from '../../graph/graph';
import type { Attribute } from '../core/attribute-columns';
import { quoted } from '../core/characters';
import { DIRECTION_TITLES, guessedIdAmong, saysOneWay } from '../core/link-ids';
import { statesWay, wayStated } from '../core/link-ways';
import type { TextList } from '../core/text-list';
import { isGeometryTitle, isLengthLike, isLinkId, keyOf } from '../core/titles';
import { derived } from '../networks/rows';
import type { Columns, Span } from '../reading';
import { numberIn } from '../structured/attributes';
import type { Statements } from '../structured/statements';
import type { Piece } from './junctions';
import type { Drawing, FeatureLine } from './named-ends';

/** So many links show which attributes hold numbers. Of the others only those are read that are in use. */
const SURVEYED_LINKS = 1000;

/** A GeoPackage numbers its features, whatever they are. */
const isContainerId = (title: string): boolean => title.toLowerCase() === 'fid';

/** A cut line shares out its lengths among its pieces. Each piece gets all of any other number, such as a diameter. */
export function shareOf(name: string, text: string, share: number): string {
  const value = share < 1 && isLengthLike(keyOf(name)) ? numberIn(text) : NaN;
  return value >= 0 ? String(Number((value * share).toPrecision(9))) : text;
}

/** By piece. */
export class LinkAttributes {
  private readonly all: (readonly [string, TextList])[];
  private readonly meaningful: (readonly [string, TextList])[];
  private readonly directions: (readonly [key: string, TextList])[];
  private readonly wayLists?: ReadonlyMap<string, TextList>;

  constructor(
    private readonly drawing: Drawing,
    private readonly pieces: readonly Piece<FeatureLine>[],
    private readonly measured: string,
    endTitles: readonly string[],
    private readonly statements: Statements,
  ) {
    const { attributes, builder } = statements;
    const { columns, features } = drawing.layer;
    this.all = [...columns.lists].filter(
      ([title, list]) => !endTitles.includes(title) && !isGeometryTitle(keyOf(title)) && !list.isEmpty,
    );
    const ids = this.all.filter(([title]) => isLinkId(keyOf(title)));
    if (ids.every(([title]) => isContainerId(title))) {
      const count = Math.min(features.count, SURVEYED_LINKS);
      const valuesOf = (list: TextList): string[] =>
        Array.from({ length: count }, (_, at) => list.nameAt(at) ?? '');
      const free = this.all.filter(([title]) => !attributes.isInUse(title) && !isContainerId(title));
      attributes.idName =
        free[guessedIdAmong(free.map(([title, list]) => [keyOf(title), valuesOf(list)]))]?.[0];
      builder.links.areIdsGuessed = attributes.idName !== undefined;
      statements.areIdsShared = !builder.links.areIdsGuessed;
    }
    this.meaningful = this.all.filter(([title]) => attributes.hasMeaning(title));
    const keyed = this.all.map(([title, list]) => [keyOf(title), list] as const);
    this.directions = keyed.filter(([key]) => DIRECTION_TITLES.includes(key));
    if (keyed.some(([key]) => statesWay(key))) this.wayLists = new Map(keyed);
  }

  /** Whether the piece is all of its feature. */
  isWhole(at: number): boolean {
    const { from, to, line } = this.pieces[at];
    const { first, last } = this.drawing.lines[line.feature];
    return from === first && to === last;
  }

  isOneWay(at: number): boolean {
    return this.directions.some(([key, list]) =>
      saysOneWay(key, list.nameAt(this.pieces[at].line.feature) ?? ''),
    );
  }

  wayOf(at: number): Way | undefined {
    const { wayLists } = this;
    const { feature } = this.pieces[at].line;
    return (
      wayLists &&
      wayStated((key) => (wayLists.has(key) ? (wayLists.get(key)?.nameAt(feature) ?? '') : undefined))
    );
  }

  private lengthOf(at: number): string {
    const { from, to } = this.pieces[at];
    return from < 0 ? '' : String(this.drawing.ground.along(from, to));
  }

  private shareAt(at: number): number {
    if (this.isWhole(at)) return 1;
    const { ground, lines } = this.drawing;
    const { from, to, line } = this.pieces[at];
    return ground.along(from, to) / this.wholeLength(lines[line.feature]) || 0;
  }

  private latest?: { line: FeatureLine; length: number };

  /** A line of many pieces is measured once. */
  private wholeLength(line: FeatureLine): number {
    if (this.latest?.line !== line)
      this.latest = { line, length: this.drawing.ground.along(line.first, line.last) };
    return this.latest.length;
  }

  of(at: number, span: Span): Attribute[] {
    const { attributes, problems } = this.statements;
    const { feature } = this.pieces[at].line;
    const share = this.shareAt(at);
    const own = (at < SURVEYED_LINKS ? this.all : this.meaningful).flatMap(([name, list]) => {
      const { text, start, end } = list.get(feature) ?? derived(name, '', span);
      if (text === '' && !attributes.isInUse(name)) return [];
      if (this.isWhole(at) || !attributes.isInUse(name)) return { name, text, start, end };
      const outcome = isLengthLike(keyOf(name))
        ? `Its ${quoted(name)} is shared out among them by length`
        : `Each has its whole ${quoted(name)}`;
      problems.notice('cut-line', `This feature makes several links. ${outcome}.`, { start, end });
      return { name, text: shareOf(name, text, share), start, end };
    });
    return [...own, derived(this.measured, this.lengthOf(at), span)];
  }

  /** Equal for two features that say the same. */
  recordOf(at: number): string {
    return JSON.stringify(
      this.all.map(([title, list]) => isContainerId(title) || list.nameAt(this.pieces[at].line.feature)),
    );
  }

  columnsBy(pieceOf: (entry: number) => number): Columns {
    const columns = this.drawing.layer.columns.by((entry) => this.pieces[pieceOf(entry)].line.feature);
    for (const [name, whole] of columns) {
      if (!isLengthLike(keyOf(name))) continue;
      const at = (entry: number): string | undefined =>
        shareOf(name, whole.at(entry) ?? '', this.shareAt(pieceOf(entry))) || undefined;
      columns.set(name, { ...whole, at });
    }
    return columns.set(this.measured, { at: (entry) => this.lengthOf(pieceOf(entry)) || undefined });
  }
}
