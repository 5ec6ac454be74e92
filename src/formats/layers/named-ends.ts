// The nodes that two attributes name as each line's ends, as far as the geometry bears them out.
import { MISSING_VALUES, plainNumeral, respelling } from '../core/spelling';
import type { TextList } from '../core/text-list';
import type { ReadOptions } from '../reading';
import type { Ground } from './ground';
import type { Line } from './junctions';
import type { Layer } from './layer';
import type { Places } from './places';

/** All of a feature's parts as one line. Without a geometry, `first` and `last` are -1. */
export interface FeatureLine extends Line {
  readonly feature: number;
}

export interface Drawing {
  readonly layer: Layer;
  readonly ground: Ground;
  readonly places: Places;
  /** One for each feature. */
  readonly lines: readonly FeatureLine[];
  /** tip → its point, or -1. Feature f has the tips 2f and 2f + 1. */
  readonly tips: Int32Array;
}

export const NO_NAME = -1;

/** Two ends with one name may be this share of a typical line apart, or of their own if that is longer. */
const NEAR_SHARE = 0.25;
/** A name is compared with so many of its other uses, which keeps a placeholder from taking quadratic time. */
const MOST_COMPARED = 8;
/** Names may be finer than positions, as the buses of one substation are. */
const MEETING_ALLOWANCE = 0.625;
const UNKNOWN = /^(?:unk(?:nown)?|none|null|n\/?a|tbd|missing|no ?data|[-?.x_*]+)$/i;
const PLACEHOLDER = /^(?:0+|-\d+|9{3,})$/;

export function drawingOf(layer: Layer, ground: Ground, places: Places): Drawing {
  const { parts, features } = layer;
  const tips = new Int32Array(2 * features.count).fill(-1);
  const lines = Array.from({ length: features.count }, (_, feature) => {
    const [from, to] = layer.partsOf(feature);
    if (from === to) return { feature, first: -1, last: -1 };
    const line = { feature, first: parts.start[from], last: parts.end[to - 1] - 1 };
    // Parts may come in any order. The line's ends are then the two that meet no other part.
    const loose = new Map<number, number>();
    for (let part = from; part < to && to > from + 1; part++)
      for (const point of [parts.start[part], parts.end[part] - 1])
        if (!loose.delete(places.of[point])) loose.set(places.of[point], point);
    tips.set(loose.size === 2 ? [...loose.values()] : [line.first, line.last], 2 * feature);
    return line;
  });
  return { layer, ground, places, lines, tips };
}

export class NamedEnds {
  /** name → its text */
  readonly names: string[] = [];
  /** tip → its name, or NO_NAME if that is blank */
  readonly stated: Int32Array;
  /** The same, but also NO_NAME where the geometry contradicts it. */
  readonly believed: Int32Array;
  /** feature → 1 if it is drawn from its second end to its first */
  readonly isReversed: Uint8Array;
  /** The tips that lie apart from the other ends of their name, which is no obvious placeholder. */
  readonly strays: number[] = [];
  /** Of the names that come up several times, and of the places where several tips meet: how many, and how many agree. */
  private evidence = { repeated: 0, together: 0, meetings: 0, alike: 0 };

  /** With `believesAll`, only a name that is at both ends of an open line is not believed. */
  constructor(
    private readonly drawing: Drawing,
    columns: readonly TextList[],
    options: ReadOptions,
    private readonly believesAll = false,
  ) {
    const { tips } = drawing;
    const numbers = new Map<string, number>();
    const respelt = respelling(options);
    this.stated = tips.map((point, tip) => {
      // A table with gaps turns the id 1 into 1.0.
      const name = plainNumeral(columns[tip & 1].nameAt(tip >> 1) ?? '');
      const isKept = options.missing === 'keep' || (point < 0 && options.missing !== 'skip');
      if (name === '' || (!isKept && (MISSING_VALUES.has(name) || (name.length > 1 && UNKNOWN.test(name)))))
        return NO_NAME;
      const key = respelt?.(name) ?? name;
      if (!numbers.has(key)) numbers.set(key, this.names.push(name) - 1);
      return numbers.get(key) as number;
    });
    // In a series of numbers, 0 or 9999 may be a node like any other. The geometry then decides.
    const isOdd = this.names.map(
      (name) => PLACEHOLDER.test(name) && ![-1, 1].some((step) => numbers.has(String(Number(name) + step))),
    );
    if (!believesAll)
      this.stated = this.stated.map((name, tip) => (isOdd[name] && tips[tip] >= 0 ? NO_NAME : name));
    this.isReversed = new Uint8Array(tips.length / 2);
    this.orient();
    this.believed = this.stated.slice();
    this.checkLoops();
    this.checkNames();
    this.checkLoners();
    this.checkMeetings();
  }

  /** The share of ends that have a name. */
  get filledShare(): number {
    return this.stated.filter((name) => name !== NO_NAME).length / this.stated.length;
  }

  /** The lesser of two shares: of names whose ends meet, and of meetings under one name. Undefined if nothing shows either. */
  get agreement(): number | undefined {
    const { repeated, together, meetings, alike } = this.evidence;
    if (repeated + meetings === 0) return undefined;
    // One name that fails may be a placeholder, if others hold.
    const excused = Number(together > 0 && together < repeated && alike === meetings);
    return Math.min(
      repeated === 0 ? 1 : together / (repeated - excused),
      meetings === 0 ? 1 : alike / meetings / MEETING_ALLOWANCE,
    );
  }

  /** name → the tips that have it and are drawn */
  private usesByName(stated: Int32Array): (name: number) => Int32Array {
    const { names } = this;
    const isDrawn = (tip: number): boolean => stated[tip] !== NO_NAME && this.drawing.tips[tip] >= 0;
    const end = new Int32Array(names.length + 1);
    for (let tip = 0; tip < stated.length; tip++) if (isDrawn(tip)) end[stated[tip] + 1]++;
    for (let name = 1; name <= names.length; name++) end[name] += end[name - 1];
    const uses = new Int32Array(end[names.length]);
    for (let tip = 0; tip < stated.length; tip++) if (isDrawn(tip)) uses[end[stated[tip]]++] = tip;
    return (name) => uses.subarray(name === 0 ? 0 : end[name - 1], end[name]);
  }

  /** Whether two tips' lines also end together, as a street and its way back do. That they agree shows nothing. */
  private areTwins(a: number, b: number): boolean {
    const { tips, places } = this.drawing;
    return places.of[tips[a ^ 1]] === places.of[tips[b ^ 1]];
  }

  private reachOf(tip: number): number {
    const { ground, lines } = this.drawing;
    const { first, last } = lines[tip >> 1];
    return NEAR_SHARE * Math.max(ground.typicalLength, ground.along(first, last));
  }

  /** Gives each name to the tip that is nearer to the other lines of that name. */
  private orient(): void {
    const { stated, isReversed } = this;
    const { tips, ground } = this.drawing;
    const usesOf = this.usesByName(stated);
    for (let tip = 0; tip < tips.length; tip += 2) {
      if (tips[tip] < 0) continue;
      const reach = this.reachOf(tip);
      const misfit = (name: number, point: number): number => {
        const uses = name === NO_NAME || PLACEHOLDER.test(this.names[name]) ? [] : usesOf(name);
        let least = reach;
        for (let at = 0; at < Math.min(uses.length, MOST_COMPARED) && least > 0; at++) {
          const use = uses[at];
          if (use >> 1 === tip >> 1) continue;
          least = Math.min(least, ground.between(point, tips[use ^ isReversed[use >> 1]]));
          // A later line may yet be turned round.
          if (use > tip) least = Math.min(least, ground.between(point, tips[use ^ 1]));
        }
        return least;
      };
      const [a, b, start, end] = [stated[tip], stated[tip + 1], tips[tip], tips[tip + 1]];
      const asDrawn = misfit(a, start) + misfit(b, end);
      if (asDrawn > 0 && misfit(a, end) + misfit(b, start) < asDrawn) isReversed[tip >> 1] = 1;
    }
    isReversed.forEach(
      (isTurned, feature) => isTurned && stated.subarray(2 * feature, 2 * feature + 2).reverse(),
    );
  }

  /** An open line with one name at both ends would be lost as a loop. The name stays where its other lines are. */
  private checkLoops(): void {
    const { believed } = this;
    const { tips, ground, places } = this.drawing;
    const usesOf = this.usesByName(believed);
    for (let tip = 0; tip < tips.length; tip += 2) {
      const name = believed[tip];
      if (name === NO_NAME || name !== believed[tip + 1] || tips[tip] < 0) continue;
      if (places.of[tips[tip]] === places.of[tips[tip + 1]]) continue;
      const other = usesOf(name).find((use) => use >> 1 !== tip >> 1) ?? tip;
      const isSecondNearer =
        ground.between(tips[tip + 1], tips[other]) < ground.between(tips[tip], tips[other]);
      believed[isSecondNearer ? tip : tip + 1] = NO_NAME;
    }
  }

  private checkNames(): void {
    const { believed, evidence, names } = this;
    const { tips, ground, places } = this.drawing;
    const usesOf = this.usesByName(believed);
    for (let name = 0; name < names.length; name++) {
      const uses = usesOf(name);
      if (uses.length < 2) continue;
      const isPlaceholder = PLACEHOLDER.test(names[name]);
      const groups: number[][] = [];
      for (let at = 0; at < uses.length && groups.length <= MOST_COMPARED; at++) {
        const [tip, point] = [uses[at], tips[uses[at]]];
        const isNear = ([other]: number[]): boolean =>
          places.of[point] === places.of[tips[other]] ||
          ground.between(point, tips[other]) <=
            Math.max(this.reachOf(tip), this.reachOf(other)) / (isPlaceholder ? 25 : 1);
        if (!groups.find(isNear)?.push(tip)) groups.push([tip]);
      }
      const isEvidence = groups.length > 1 || uses.some((tip) => !this.areTwins(tip, uses[0]));
      if (isEvidence) evidence.repeated++;
      if (isEvidence && groups.length === 1) evidence.together++;
      if (groups.length === 1 || this.believesAll) continue;
      const isScattered = isPlaceholder || groups.length > 2;
      const kept = new Set(isScattered ? [] : groups[groups[1].length > groups[0].length ? 1 : 0]);
      for (const tip of uses) {
        if (kept.has(tip)) continue;
        believed[tip] = NO_NAME;
        if (!isPlaceholder) this.strays.push(tip);
      }
    }
  }

  /** Nothing shows at which tip the only name of a line belongs, if no other line has it. It gives way to any other name. */
  private checkLoners(): void {
    const { believed, stated, isReversed } = this;
    const { tips, places } = this.drawing;
    const usesOf = this.usesByName(believed);
    const isLoner = (tip: number): boolean =>
      believed[tip] !== NO_NAME && believed[tip ^ 1] === NO_NAME && usesOf(believed[tip]).length === 1;
    const isTaken = new Uint8Array(places.count);
    const loners = [...tips.keys()].filter(isLoner);
    tips.forEach((point, tip) => {
      if (point >= 0 && believed[tip] !== NO_NAME && !isLoner(tip)) isTaken[places.of[point]] = 1;
    });
    for (const tip of loners) {
      const free = [tip, tip ^ 1].find((one) => !isTaken[places.of[tips[one]]]);
      if (free === undefined) believed[tip] = stated[tip] = NO_NAME;
      else isTaken[places.of[tips[free]]] = 1;
      if (free !== (tip ^ 1)) continue;
      isReversed[tip >> 1] ^= 1;
      for (const names of [believed, stated]) names.subarray(tip & ~1, (tip | 1) + 1).reverse();
    }
  }

  private checkMeetings(): void {
    const { stated, evidence } = this;
    const { tips, places } = this.drawing;
    const firstAt = new Int32Array(places.count).fill(-1);
    tips.forEach((point, tip) => {
      const name = stated[tip];
      if (
        point < 0 ||
        name === NO_NAME ||
        (this.believed[tip] === NO_NAME && PLACEHOLDER.test(this.names[name]))
      )
        return;
      const first = firstAt[places.of[point]];
      if (first < 0) firstAt[places.of[point]] = tip;
      else if (stated[first] !== name || !this.areTwins(first, tip)) {
        evidence.meetings++;
        if (stated[first] === name) evidence.alike++;
      }
    });
  }
}
