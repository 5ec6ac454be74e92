// What a model's nodes draw or take in: EPANET's demands, and SWMM's drained areas and dry-weather flows.
import { sumWeights } from '../../graph/weight-sum';
import type { Value } from '../reading';
import { numberIn } from '../structured/attributes';
import type { Row } from './rows';

/** What the figures are worked out from. Ids are compared by their keys. */
export interface Model {
  readonly rowsIn: (section: string) => readonly Row[];
  readonly keyOf: (id: Value) => string;
  readonly isNode: (key: string) => boolean;
}

/** attribute → a node's key → its figure. A node that is not among them has 0. */
export type Loads = Readonly<Record<string, ReadonlyMap<string, string>>>;

/** Base demands, without patterns. A junction's rows under [DEMANDS] add up, and replace its own figure. */
export function waterLoads({ rowsIn, keyOf }: Model): Loads {
  const figures = (section: string, column: number): [string, Value | undefined][] =>
    rowsIn(section).map(({ fields }) => [keyOf(fields[0]), fields.at(column)]);
  return { demand: new Map([...totals(figures('JUNC', 2)), ...totals(figures('DEMA', 1))]) };
}

/** A subcatchment may drain onto another, and then counts for the node that the last one drains to. */
export function sewerLoads({ rowsIn, keyOf, isNode }: Model): Loads {
  const subcatchments = rowsIn('SUBC').filter(({ fields }) => fields.length > 3);
  const outlets = new Map(subcatchments.map(({ fields }) => [keyOf(fields[0]), keyOf(fields[2])]));
  const nodeBelow = (outlet: string): string => {
    for (let steps = outlets.size; steps > 0 && !isNode(outlet); steps--)
      outlet = outlets.get(outlet) ?? outlet;
    return outlet;
  };
  const flows = rowsIn('DWF').filter(
    ({ fields }) => fields.length > 2 && fields[1].text.toUpperCase() === 'FLOW',
  );
  return {
    area: totals(subcatchments.map(({ fields }) => [nodeBelow(keyOf(fields[2])), fields[3]])),
    dwf: new Map(flows.map(({ fields }) => [keyOf(fields[0]), fields[2].text])),
  };
}

/** A figure that is no number stays as it is, so that it is refused when it is used. */
function totals(
  figures: readonly (readonly [key: string, figure: Value | undefined])[],
): Map<string, string> {
  const texts = new Map<string, string[]>();
  for (const [key, figure] of figures)
    if (figure && !texts.get(key)?.push(figure.text)) texts.set(key, [figure.text]);
  return new Map(
    Array.from(texts, ([key, all]) => [
      key,
      all.find((text) => Number.isNaN(numberIn(text))) ?? String(sumWeights(all.map(numberIn))),
    ]),
  );
}
