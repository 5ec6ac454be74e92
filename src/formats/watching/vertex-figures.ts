// The vertices' attributes as their weights and costs, and in the filter of sites.
import { quoted } from '../core/characters';
import type { ProblemList } from '../core/problem-list';
import { MISSING_VALUES } from '../core/spelling';
import { DECIMAL_CHOICES } from '../core/weight-reader';
import { checkedFilter, listed, nameAmong } from '../joins/filter';
import { DEFAULT_CHOICES, ROWS_CHOICES } from '../joins/join';
import { type Column, type Columns, FILE_START, type Reading, type ReadOptions } from '../reading';
import { numberIn } from '../structured/attributes';

const SAMPLED_VERTICES = 2000;

/** The attributes that hold numbers. */
export function vertexQuantities({ attributes, graph }: Reading): string[] {
  const sample = Array.from({ length: Math.min(graph.vertexCount, SAMPLED_VERTICES) }, (_, vertex) => vertex);
  return [...attributes().vertices]
    .filter(
      ([name, { at }]) =>
        name !== 'id' && sample.some((vertex) => numberIn(at(vertex)?.split(';')[0] ?? '') >= 0),
    )
    .map(([name]) => name);
}

export class VertexFigures {
  /** Unless the reading `isWhole`, what it lacks says nothing of the options, which are then passed over. */
  constructor(
    private readonly reading: Reading,
    private readonly options: ReadOptions,
    private readonly problems: ProblemList,
    private readonly isWhole: boolean,
  ) {}

  weights(): { weight: Float64Array; unit?: string; phrase: string } {
    const { reading, problems } = this;
    const found = this.numbers('weight');
    if (!found)
      return {
        weight: new Float64Array(reading.graph.vertexCount).fill(1),
        phrase: 'vertices watched, each weighing 1',
      };
    const { name, values, unit } = found;
    const [blank, negative] = [this.those(values, Number.isNaN), this.those(values, (value) => value < 0)];
    if (blank)
      problems.error(
        'missing-weight',
        `There is no ${quoted(name)} for ${blank}.`,
        FILE_START,
        DEFAULT_CHOICES,
      );
    // Water that is fed in, or power, is nothing to watch.
    if (negative)
      problems.warning(
        'negative-weight',
        `The ${quoted(name)} is negative for ${negative}. It counts as 0.`,
        FILE_START,
      );
    if (!blank && !values.some((value) => value > 0))
      problems.warning(
        'no-weight',
        `No vertex has any ${quoted(name)}, so there is nothing to watch.`,
        FILE_START,
        'weight',
      );
    return {
      weight: values.map((value) => (value > 0 ? value : 0)),
      unit,
      phrase: `vertices watched, by ${quoted(name)}`,
    };
  }

  costs(): { cost?: Float64Array; costless: Set<number>; unit?: string; phrases: string[] } {
    const found = this.numbers('cost');
    if (!found) return { costless: new Set(), phrases: [] };
    const { name, values, unit } = found;
    const [blank, negative] = [this.those(values, Number.isNaN), this.those(values, (value) => value < 0)];
    if (negative)
      this.problems.error('bad-cost', `The cost ${quoted(name)} is negative for ${negative}.`, FILE_START);
    if (blank)
      this.problems.warning(
        'missing-cost',
        `There is no ${quoted(name)} for ${blank}. What has no cost is never chosen.`,
        FILE_START,
        DEFAULT_CHOICES,
      );
    const { at, doubtAt } = this.reading.attributes().vertices.get(name) as Column;
    const isFree = (value: number, vertex: number): number =>
      Number(value === 0 && (doubtAt?.(vertex) === 'default' || !at(vertex)));
    const free = this.those(values.map(isFree), Boolean);
    if (free)
      this.problems.warning(
        'default-cost',
        `The default makes ${free} cost nothing, for want of a ${quoted(name)}.`,
        FILE_START,
      );
    const costless = new Set([...values.keys()].filter((vertex) => Number.isNaN(values[vertex])));
    return {
      cost: values.map((value) => (value > 0 ? value : 0)),
      costless,
      unit,
      phrases: [`cost ${quoted(name)}`],
    };
  }

  excluded(): { excluded?: Set<number>; phrases: string[] } {
    const { reading, options, problems } = this;
    const { graph, vertexName, vertexLabel, decimal } = reading;
    if (options.sites === undefined || !this.isWhole) return { phrases: [] };
    const own = reading.attributes().vertices;
    const builtIn = Object.entries({ id: vertexName, label: vertexLabel }).flatMap(([name, at]) =>
      at && nameAmong(own.keys(), name) === undefined ? [[name, { at }] as const] : [],
    );
    const columns: Columns = new Map([...builtIn, ...own]);
    const filter = checkedFilter('sites', options.sites, columns, graph.vertexCount, decimal, problems);
    if (!filter) return { phrases: [] };
    const excluded = new Set(
      Array.from({ length: graph.vertexCount }, (_, v) => v).filter((v) => !filter.passes(v)),
    );
    const count = graph.vertexCount - excluded.size;
    if (count === 0)
      problems.warning(
        'empty-filter',
        "No vertex passes the filter 'sites', so none can be chosen.",
        FILE_START,
      );
    return { excluded, phrases: [`only ${options.sites} (${count} of ${graph.vertexCount})`] };
  }

  /** A blank is NaN. Undefined if the option names nothing, or after an error. */
  private numbers(
    option: 'weight' | 'cost',
  ): { name: string; values: Float64Array; unit?: string } | undefined {
    const { reading, options, problems } = this;
    const wanted = options[option];
    if (wanted === undefined || !this.isWhole) return undefined;
    const columns = reading.attributes().vertices;
    const name = nameAmong(columns.keys(), wanted);
    if (name === undefined) {
      const known = vertexQuantities(reading);
      const others =
        known.length > 0
          ? `They have ${listed(known)}.`
          : "Join a table of vertices that has it, with the option 'vertexData'.";
      const message = `The vertices have nothing named ${quoted(wanted)} to take the ${option}s from. ${others}`;
      return void problems.error(`unknown-${option}`, message, FILE_START, option);
    }
    const column = columns.get(name) as Column;
    const values = new Float64Array(reading.graph.vertexCount);
    let total = 0;
    for (let vertex = 0; vertex < values.length; vertex++) {
      const stated = column.at(vertex)?.trim() ?? '';
      const text = stated === '' || MISSING_VALUES.has(stated) ? options.default?.toString() : stated;
      values[vertex] = text === undefined ? NaN : numberIn(text);
      total += Math.abs(values[vertex]) || 0;
      const doubt = column.doubtAt?.(vertex)?.replace('default', '');
      if (!doubt && (text === undefined || Number.isFinite(values[vertex] + total))) continue;
      const subject = `The ${quoted(name)} of the vertex ${quoted(reading.vertexName(vertex))}`;
      if (doubt === 'rows')
        problems.error(
          'several-rows',
          `${subject} is unclear, since it has several rows.`,
          FILE_START,
          ROWS_CHOICES,
        );
      else if (doubt)
        problems.error(
          'ambiguous-decimal',
          `In ${quoted(name)}, a comma or a point could part thousands or decimals.`,
          FILE_START,
          DECIMAL_CHOICES,
        );
      else
        problems.error(
          `bad-${option}`,
          `${subject} is ${quoted(text ?? '')}, which is no number that can be added up.`,
          FILE_START,
        );
      return undefined;
    }
    return { name, values, unit: column.unit };
  }

  /** "the vertex 'a' and 2 more", or undefined if there are none. */
  private those(values: Float64Array, test: (value: number) => boolean): string | undefined {
    const [first, { length }] = [values.findIndex(test), values.filter(test)];
    return first < 0
      ? undefined
      : `the vertex ${quoted(this.reading.vertexName(first))}${length > 1 ? ` and ${length - 1} more` : ''}`;
  }
}
