// A plan's question as the fields of a form, and a form's changes as a question.
import type { FileOptions } from '../formats/reading';
import {
  KIND_OPTIONS,
  namesIn,
  type OptionKey,
  OPTIONS,
  PARAMETERS,
  READING_OPTIONS,
  TERMS,
} from '../options/table';
import { hasLimit, TERM_NAMES, termsInEffect, withoutTerms, withTerms } from '../options/terms';
import { demand, type Given, parseValue, picked, shown, typedValue } from '../options/values';
import { draftQuestion, lackOf, questionText } from '../questions/posing';
import {
  describeAnswer,
  isSolutionKind,
  kindNamed,
  type Question,
  QUESTIONS,
  type SolutionKindName,
} from '../questions/questions';
import { USUAL_SHARE } from '../questions/target';
import type { GraphSummary } from '../report/graph-summary';
import { capitalised, constraintsText, itemNouns, percentText, siteNouns } from '../report/wording';
import { currentAnswer, type Plan, questionOf, standingTerms } from './plan';

export interface Field {
  readonly name: OptionKey | 'question';
  readonly label: string;
  readonly help: string;
  /** Empty if it is not set. */
  readonly value: string;
  /** What holds while it is empty. */
  readonly placeholder?: string;
  readonly unit?: string;
  /** Each value with its title, if it is chosen and not typed. */
  readonly choices?: readonly (readonly [value: string, title: string])[];
  /** It takes a whole row. */
  readonly isLong?: boolean;
  /** It is part of the question, so it shows even while the form is folded. */
  readonly isInUse: boolean;
}

export interface Form {
  readonly question: Question<SolutionKindName>;
  /** The question in a few words. */
  readonly text: string;
  readonly fields: readonly Field[];
  /** "2 required, 1 forbidden", or nothing. */
  readonly constraints: string;
  /** What to enter, if the solution that is shown is no answer since the question lacks it. */
  readonly hint?: string;
}

const KIND_TITLES: Record<SolutionKindName, string> = {
  budget: 'The most weight',
  target: 'A target share',
  cover: 'Every edge',
  evaluation: 'A given placement',
};

/** The weight field's choice for no weights. No column has this name. */
const NO_WEIGHTS = '\n';

export function formOf(plan: Plan, summary: GraphSummary, options: FileOptions): Form {
  const question = questionOf(plan, summary.terms);
  const { ignores = [], parameters = [] } = kindNamed(question.kind);
  const typed = [
    ...parameters.filter(
      (name) => name !== 'add' && name !== 'all' && PARAMETERS[name].type.kind !== 'edges',
    ),
    ...TERM_NAMES.filter((name) => name === 'k' || !ignores.includes(name)),
    ...parameters.filter((name) => name === 'all'),
  ].map((name) => typedField(name, question, summary, options));
  const kinds = namesIn(KIND_TITLES).filter((kind) => kind !== 'evaluation' || question.kind === kind);
  const kind: Field = {
    name: 'question',
    label: 'Dominate',
    help: 'What to ask.',
    value: QUESTIONS[question.kind].word,
    choices: kinds.map((name) => [
      QUESTIONS[name].word,
      KIND_TITLES[name].replace('edge', itemNouns(summary)[0]),
    ]),
    isInUse: question.kind !== 'budget',
  };
  const columns = namesIn(READING_OPTIONS)
    .filter((name) => OPTIONS[name].type.kind === 'column')
    .map((name) => columnField(name, summary, options))
    .filter(({ choices = [] }) => choices.length > 1);
  const constraints = constraintsText(summary.requiredCount, summary.forbiddenCount);
  const lack = plan.asked && lackOf(question);
  const hint = lack && (lack === 'share' ? 'Enter a target, such as 90%.' : 'Enter k or a budget.');
  return {
    question,
    text: questionText(question),
    fields: [
      kind,
      ...namesIn(KIND_OPTIONS).map((name) => kindField(name, summary)),
      ...typed,
      ...columns,
      ...tableFields(summary, options),
    ],
    constraints,
    hint,
  };
}

function kindField(name: keyof typeof KIND_OPTIONS, summary: GraphSummary): Field {
  const { label, help, type } = KIND_OPTIONS[name];
  const isInUse = summary[name] === 'vertices';
  const choices = Object.entries(type.values);
  return {
    name,
    label,
    help: `${capitalised(help)}.`,
    value: isInUse ? 'vertices' : 'edges',
    choices,
    isInUse,
  };
}

const SWITCH_CHOICES = [
  ['', 'No'],
  ['true', 'Yes'],
] as const;

function typedField(name: OptionKey, question: Question, summary: GraphSummary, options: FileOptions): Field {
  const { label, help, type, usual } = OPTIONS[name];
  const value = (question as unknown as Given)[name] as string | number | boolean | undefined;
  const isInUse = name in TERMS ? termsInEffect(question).some((term) => term === name) : value !== undefined;
  const written = type.kind === 'share' ? percentText(Number(value)) : String(value);
  return {
    name,
    label,
    help: `${capitalised(help)}.`,
    value: !isInUse
      ? ''
      : summary.decimal === 'comma' && typeof value === 'number'
        ? written.replace('.', ',')
        : written,
    placeholder:
      name === 'radius' && question.direction
        ? 'any'
        : name === 'all'
          ? 'none'
          : String(usual ?? { share: '', text: 'none' }[type.kind as string] ?? 'any'),
    unit: unitOf(name, summary, options),
    choices:
      type.kind === 'choice'
        ? [['', 'Any'], ...Object.entries(type.values)]
        : type.kind === 'switch'
          ? SWITCH_CHOICES
          : undefined,
    isInUse: isInUse || type.kind === 'share',
  };
}

/** Where the file states no unit, what the number is counted in. */
function unitOf(
  name: OptionKey,
  { units, hasCosts, hasLengths, itemUnit, place }: GraphSummary,
  options: FileOptions,
): string | undefined {
  const { unit } = OPTIONS[name];
  if (typeof unit !== 'object') return unit;
  if (unit.of === 'weight') return itemUnit;
  const isOwn = unit.of === 'cost' ? hasCosts : hasLengths;
  if (isOwn)
    return (
      units[unit.of] ??
      (options[unit.of]?.toLowerCase() === 'weight' ? units.weight : undefined) ??
      `in ${options[unit.of] ?? unit.of}`
    );
  return unit.of === 'cost' ? siteNouns({ place })[1] : (units.weight ?? 'in weight');
}

function columnField(name: keyof FileOptions, summary: GraphSummary, options: FileOptions): Field {
  const { hasCosts, place, watch, vertexQuantities = [] } = summary;
  const kind = name === 'cost' ? place : name === 'weight' ? watch : undefined;
  const quantities = kind === 'table' ? [] : kind ? vertexQuantities : summary.quantities;
  const { label, help } = OPTIONS[name];
  const chosen = options[name] as string | undefined;
  const value = name === 'weight' && options.unweighted && !(kind && chosen) ? NO_WEIGHTS : (chosen ?? '');
  const own =
    name === 'cost' && (chosen !== undefined || !hasCosts)
      ? 'None'
      : kind === 'vertices'
        ? '1 for each vertex'
        : "The file's own";
  const choices = [...new Set([...quantities, ...(chosen === undefined ? [] : [chosen])])].map(
    (one) => [one, one] as const,
  );
  return {
    name,
    label,
    help: `${capitalised(help)}.`,
    value,
    choices: [
      ['', own],
      ...choices,
      ...(name === 'weight' && (!kind || value === NO_WEIGHTS)
        ? [[NO_WEIGHTS, '1 for each edge'] as const]
        : []),
    ],
    isInUse: value !== '',
  };
}

/** The file's part, its filters and its tables. What only a table needs is there once one is joined. */
function tableFields({ parts, place }: GraphSummary, options: FileOptions): Field[] {
  const names: (keyof FileOptions)[] = [
    ...(parts ? [parts.option] : []),
    'only',
    'sites',
    'data',
    'vertexData',
    'covers',
    ...(options.covers === undefined ? [] : (['items'] as const)),
    ...((options.data ?? options.vertexData ?? options.covers) ? (['key', 'default', 'rows'] as const) : []),
  ];
  return names.map((name) => {
    const { label, help, type } = OPTIONS[name];
    const value = [options[name] ?? []].flat().join('; ');
    const values =
      name === parts?.option
        ? parts.names.map((part) => [part, part] as const)
        : type.kind === 'choice'
          ? Object.entries(type.values)
          : undefined;
    return {
      name,
      label,
      help: `${capitalised(help)}.`,
      value,
      placeholder:
        name === 'sites' && place
          ? 'every vertex'
          : name === 'only' || name === 'sites'
            ? 'every link'
            : 'none',
      choices: values && [['', 'Not chosen'], ...values],
      isLong: values === undefined && name !== 'default' && name !== 'key',
      isInUse: value !== '',
    };
  });
}

/** The reading options among a form's changes. An empty one is dropped. */
export function optionChanges(changes: Given): FileOptions {
  const names = namesIn(READING_OPTIONS).filter((name) => name in changes);
  const options = Object.fromEntries(
    names.map((name) => {
      const [value, { type }] = [changes[name], OPTIONS[name]];
      const isTyped = type.kind === 'texts' && typeof value === 'string';
      return [
        name,
        isEmpty(value) && value !== NO_WEIGHTS ? undefined : isTyped ? parseValue(type, value.trim()) : value,
      ];
    }),
  );
  if (!('weight' in options)) return options;
  const isNone = options.weight === NO_WEIGHTS;
  return {
    ...options,
    weight: isNone ? undefined : (options.weight as string | undefined),
    unweighted: isNone || undefined,
  };
}

/**
 * The plan's question after some changes, each a value or a text as it was typed. An empty one is dropped, so that the
 * file's own line counts again. A limit or a target that is given makes it that kind of question.
 */
export function changedQuestion(
  plan: Plan,
  summary: GraphSummary,
  changes: Given,
): Question<SolutionKindName> {
  const before = questionOf(plan, summary.terms);
  const names = namesIn({ ...TERMS, ...PARAMETERS }).filter((name) => name in changes);
  const dropped = names.filter((name) => isEmpty(changes[name]));
  // The usual radius would end the direction at once.
  if (!isEmpty(changes.direction) && !before.direction && before.radius === 1 && !names.includes('radius'))
    dropped.push('radius');
  // A start was given for the question as it stood.
  if (names.length > 0 && !names.includes('start')) dropped.push('start');
  if (dropped.includes('within')) dropped.push('partial');
  if (dropped.includes('per')) dropped.push('atLeast', 'atMost');
  const given = Object.fromEntries(
    names
      .filter((name) => !dropped.includes(name))
      .map((name) => [
        name,
        typeof changes[name] === 'string' ? typedValue(name, changes[name], summary.decimal) : changes[name],
      ]),
  );
  const named = namesIn(QUESTIONS).find((name) => QUESTIONS[name].word === changes.question);
  demand(
    changes.question === undefined || (named !== undefined && isSolutionKind(named)),
    `There is no question ${shown(changes.question)} to keep in a plan.`,
  );
  const kind =
    (named as SolutionKindName | undefined) ??
    ('share' in given ? 'target' : hasLimit(given) ? 'budget' : before.kind);
  const parameters = Object.entries(picked(PARAMETERS, before)).filter(
    ([name]) => !dropped.includes(name as never),
  );
  const terms = withTerms(
    summary.terms,
    withoutTerms(
      before,
      TERM_NAMES.filter((name) => dropped.includes(name)),
    ),
  );
  const draft = (more: Given): Question<SolutionKindName> =>
    draftQuestion(kind, { ...more, ...Object.fromEntries(parameters), ...given }, { ...summary, terms });
  const question = draft({});
  return named && named !== before.kind && lackOf(question) ? draft(startOf(kind, plan, summary)) : question;
}

/** What a kind of question begins with when it is chosen: a usual target, or the limits from before. */
function startOf(kind: SolutionKindName, plan: Plan, summary: GraphSummary): Given {
  if (kind === 'target') return { share: USUAL_SHARE };
  const { k, budget } = standingTerms(plan, summary.terms);
  const last = currentAnswer(plan);
  return budget === undefined ? { k: last && describeAnswer(last).k } : { k, budget };
}

function isEmpty(value: unknown): boolean {
  return typeof value === 'string' ? value.trim() === '' : (value ?? undefined) === undefined;
}
