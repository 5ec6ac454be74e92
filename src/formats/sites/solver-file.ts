// The solution files of SCIP, HiGHS, CBC and Gurobi: the values of a programme's variables, and what the solver says of them.
import { FILE_START, type Span } from '../reading';
import { Fault } from '../structured/syntax';

export interface Variable extends Span {
  readonly name: string;
  readonly value: number;
}

export interface SolverFile {
  readonly solver: string;
  /** In the solver's words. */
  readonly status?: string;
  readonly objective?: number;
  /** Some solvers leave out those that are 0. */
  readonly variables: readonly Variable[];
}

interface Style {
  readonly solver: string;
  readonly opening: RegExp;
  readonly status?: RegExp;
  readonly objective?: RegExp;
  /** Says that the values are no solution. */
  readonly failure?: RegExp;
  /** The part with the variables, if the file has other values too. */
  readonly part?: RegExp;
  /** It has the groups `name` and `value`. A style without it gives no names. */
  readonly variable?: RegExp;
}

const NAME_AND_VALUE = /^[ \t]*(?!objective value:|solution status:)(?<name>[^\s#=]\S*)[ \t]+(?<value>\S+)/gm;

const STYLES: readonly Style[] = [
  {
    solver: 'SCIP',
    opening: /^(?:solution status:|objective value:|=obj=)/,
    status: /^solution status: *(.+)/m,
    objective: /^(?:objective value:|=obj=) *(\S+)/m,
    failure: /^no solution available/m,
    variable: NAME_AND_VALUE,
  },
  {
    solver: 'HiGHS',
    opening: /^Model status\s*[\r\n]/,
    status: /^Model status\s+(.+)/m,
    objective: /^Objective (\S+)/m,
    failure: /^# Primal solution values\s+(?:None|Infeasible)/m,
    part: /^# Columns[^#]*/m,
    variable: NAME_AND_VALUE,
  },
  {
    solver: 'HiGHS',
    opening: /^Columns\s+Index +Status +Lower/,
    status: /^Model status: *(.+)/m,
    objective: /^Objective value: *(\S+)/m,
    failure: /^Model status: *Infeasible/m,
    part: /^Columns[^]*?^Rows/m,
    variable: /^ *\d+ +(?:[A-Z]{2} +)?\S+ +\S+ +(?<value>\S+) .* (?<name>\w+)[ \t]*$/gm,
  },
  {
    // HiGHS writes GLPK's report too.
    solver: 'HiGHS',
    opening: /^Problem: .*\s+Rows: +\d+\s+Columns:/,
    status: /^Status: *(.+)/m,
    objective: /^Objective:.*= *(\S+)/m,
    failure: /^Status:.*(?:EMPTY|UNDEFINED|INFEASIBLE)/m,
    part: /^ *No\. Column name[^]*/m,
    variable: /^ *\d+ (?<name>\w+)\s+(?:\*\s+)?(?<value>[-+.\d]\S*)/gm,
  },
  { solver: 'HiGHS', opening: /^(?:c Problem: .*\s+c Rows:|\d+ \d+ : Number of columns and rows)/ },
  {
    solver: 'CBC',
    opening:
      /^(?:Optimal|Stopped|Infeasible|Integer infeasible|Unbounded|Status unknown).* - objective value /,
    status: /^(.*) - objective value/m,
    objective: /- objective value +(\S+)/,
    failure: /^(?:(?:Integer i|I)nfeasible|Unbounded|.*no integer solution).* - objective value/m,
    variable: /^(?:\*\*)? *\d+ +(?<name>\S+) +(?<value>\S+)/gm,
  },
  {
    solver: 'CBC',
    opening: /^name,solution\s*[\r\n]/,
    variable: /^(?<name>\w+), *(?<value>[-+.\d]\S*)/gm,
  },
  {
    solver: 'Gurobi',
    opening: /^# (?:Solution for model\b|Objective value =|MIP start\s*[\r\n])/,
    objective: /^# Objective value = *(\S+)/m,
    variable: NAME_AND_VALUE,
  },
  {
    solver: 'Gurobi',
    opening: /^\{\s*"SolutionInfo"\s*:/,
    objective: /"ObjVal"\s*:\s*"?([^\s",}]+)/,
    failure: /"SolCount"\s*:\s*0/,
    variable: /"VarName"\s*:\s*"(?<name>[^"]+)"[^}]*?"X"\s*:\s*"?(?<value>[^\s",}]+)/g,
  },
];

/** Lines of names and values with no heading, which only a programme's stamp tells from a list of edges. */
const BARE: Style = { solver: 'a solver', opening: /^graph_\d+_\d+_\w+[ \t]+1/m, variable: NAME_AND_VALUE };

function styleOf(text: string): Style | undefined {
  const head = text.slice(0, 1000).trimStart();
  return STYLES.find(({ opening }) => opening.test(head));
}

/** Which solver has written a text, if one has. */
export function solverOf(text: string): string | undefined {
  return styleOf(text)?.solver;
}

/** Undefined if the text is no such file. It throws a Fault if the file holds no solution that can be read. */
export function readSolverFile(given: string): SolverFile | undefined {
  const text = given.replace(/^\ufeff/, '\n');
  const style = styleOf(text) ?? (BARE.opening.test(text) ? BARE : undefined);
  if (!style) return undefined;
  const { solver, variable } = style;
  const [status, objective] = [style.status, style.objective].map((pattern) =>
    pattern?.exec(text)?.[1].trim(),
  );
  if (!variable)
    throw new Fault(
      `In this style ${solver} does not name the variables. Write the solution in its usual style.`,
      FILE_START,
      'solver-style',
    );
  if (style.failure?.test(text))
    throw new Fault(
      `${solver} has found no solution${status ? `: ${status}` : ''}.`,
      FILE_START,
      'no-solution',
    );

  const { 0: part = '', index: offset = 0 } = style.part ? (style.part.exec(text) ?? {}) : { 0: text };
  const variables = Array.from(part.matchAll(variable), ({ 0: line, index, groups = {} }) => ({
    name: groups.name,
    value: Number(groups.value),
    start: offset + index,
    end: offset + index + line.length,
  }));
  return { solver, status, objective: objective === undefined ? undefined : Number(objective), variables };
}
