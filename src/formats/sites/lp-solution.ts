// A solver's solution to our own integer programme, as the sites that it chooses. It is checked against the graph first.
import type { Graph } from '../../graph/graph';
import { itemWeightsOf, sitesOf } from '../../graph/sites';
import { quoted } from '../core/characters';
import type { ProblemList } from '../core/problem-list';
import type { Found } from '../edge-names';
import { FILE_START, type Reading, type Span } from '../reading';
import { Fault } from '../structured/syntax';
import { lpModel, NONE } from '../writers/lp-model';
import { type Stamp, stampIn, stampOf } from '../writers/lp-stamp';
import { otherKindText } from './site-table';
import type { SolverFile, Variable } from './solver-file';

/** Solvers let a whole number be off by 1e-5, and some print only six digits. */
const TOLERANCE = 1e-4;
const VARIABLE = /^[xsytz]([1-9]\d*)$/;
const SINGLE = /^for(\d+)_(\d+)$/;
/** CBC may list the rows too. A programme with nothing to choose has a lone z. */
const OTHER_NAME =
  /^(?:z|value|budget|count|graph|(?:cover|twice|required|dominate|least|most|matching|single)\d+)$/;

/** For each letter, the variables that are not 0, by the number of their vertex, edge or item. */
type Values = Record<'x' | 's' | 'y' | 't' | 'z', Map<number, Variable>>;

function otherGraph(cause: string, span: Span): Fault {
  return new Fault(`This solution is for another graph: ${cause}`, span, 'other-graph');
}

/** It throws a Fault unless the solution is for this graph. */
export function readLpSolution(
  file: SolverFile,
  reading: Reading,
  problems: ProblemList,
  take: (found: Found, span: Span) => void,
): void {
  const { graph } = reading;
  const stamped = file.variables.find(({ name }) => stampIn(name));
  if (stamped) checkStamp(reading, stampIn(stamped.name) as Stamp, stamped);
  const values = valuesOf(graph, file.variables);
  // Exports of earlier releases have no stamp, nor has a file that was cut short.
  const isChecked = stamped !== undefined || checkValues(graph, values, file.objective);

  for (const [site, variable] of values.x) take({ sites: [site] }, variable);
  const singleEdge = values.s.size > 0 ? singleEdges(graph, file.variables) : [];
  for (const [vertex, variable] of values.s) {
    const fault = `${variable.name} stands for an edge beside a forbidden one. Forbid the edges that were forbidden in the programme.`;
    take(singleEdge[vertex] === NONE ? { fault } : { sites: [singleEdge[vertex]] }, variable);
  }

  const { solver, status, objective } = file;
  const claims = [
    objective === undefined ? [] : `the objective ${objective}`,
    status ? `the status ${quoted(status)}` : [],
  ].flat();
  const source = `Read as a solution from ${solver}${claims.length > 0 ? `, with ${claims.join(' and ')}` : ''}.`;
  const reminder =
    values.z.size > 0 ? ' It does not hold the reach or the other terms, so give those again.' : '';
  if (isChecked) problems.notice('solver-solution', source + reminder, FILE_START);
  else
    problems.warning(
      'unchecked-solution',
      `${source} It lacks the variable that names its graph, so it may be for another one.`,
      FILE_START,
    );
}

function checkStamp(reading: Reading, theirs: Stamp, span: Span): void {
  const ours = stampOf(reading.graph);
  const sizeOf = ({ vertexCount, edgeCount }: Stamp): string =>
    `${vertexCount} vertices and ${edgeCount} edges`;
  if (sizeOf(theirs) !== sizeOf(ours))
    throw otherGraph(`that one has ${sizeOf(theirs)}, and this one has ${sizeOf(ours)}.`, span);
  if (theirs.ends !== ours.ends)
    throw otherGraph(
      'that one is of the same size, but has other edges, or lists them in another order.',
      span,
    );
  if (theirs.sites !== ours.sites) throw new Fault(otherKindText(reading), span, 'other-kind');
  if (theirs.weights !== ours.weights)
    throw otherGraph(
      'that one has the same edges, but other weights or items. Read this one with the options that the programme was exported with.',
      span,
    );
}

function valuesOf(graph: Graph, variables: readonly Variable[]): Values {
  const values: Values = { x: new Map(), s: new Map(), y: new Map(), t: new Map(), z: new Map() };
  const { vertexCount, edgeCount } = graph;
  // A z may be a piece of an edge, so their count depends on the question.
  const counts = {
    x: sitesOf(graph).constraint.length,
    s: vertexCount,
    y: vertexCount,
    t: edgeCount,
    z: Infinity,
  };
  for (const variable of variables) {
    const { name, value } = variable;
    const [letter, number] = [name[0] as keyof Values, VARIABLE.exec(name)?.[1]];
    if (!number) {
      if (OTHER_NAME.test(name) || SINGLE.test(name) || stampIn(name)) continue;
      const message = `Our programmes have no variable ${quoted(name)}. This is a solution of some other model.`;
      throw new Fault(message, variable, 'other-graph');
    }
    if (Number(number) > counts[letter])
      throw otherGraph(
        `it has ${name}, and this one has ${vertexCount} vertices and ${edgeCount} edges.`,
        variable,
      );
    if (!Number.isFinite(value)) throw new Fault(`The value of ${name} is not a number.`, variable);
    const isWhole = Math.min(Math.abs(value), Math.abs(value - 1)) <= TOLERANCE;
    if (!isWhole && 'xs'.includes(letter))
      throw new Fault(
        `${name} is ${value}, but a site is chosen or not. Was only the linear relaxation solved?`,
        variable,
        'fractional',
      );
    if (Math.abs(value) > TOLERANCE) values[letter].set(Number(number) - 1, variable);
  }
  return values;
}

/** It throws if the values cannot be this graph's, and tells whether they are sure to be. */
function checkValues(graph: Graph, values: Values, objective: number | undefined): boolean {
  const { x, s, y, t, z } = values;
  const { source, target } = graph;
  const weight = itemWeightsOf(graph);
  const demandObjective = (value: number): void => {
    // Some releases of CBC give a maximum as a negative minimum.
    if (objective !== undefined && !(Math.abs(Math.abs(objective) - value) <= TOLERANCE * value + 1e-8))
      throw otherGraph(
        `its objective is ${objective}, but here its variables give ${Number(value.toPrecision(10))}. Or the file is cut short.`,
        FILE_START,
      );
  };
  if (z.size > 0 || graph.vertexSites || weight !== graph.weight) {
    // Which site reaches which item depends on the question, which a list does not know.
    if (z.size > 0) demandObjective([...z].reduce((sum, [item, { value }]) => sum + value * weight[item], 0));
    return false;
  }

  const covered = new Set([...[...x.keys()].flatMap((e) => [source[e], target[e]]), ...s.keys()]);
  for (const [vertex, variable] of y)
    if (!covered.has(vertex))
      throw otherGraph(
        `by ${variable.name} a chosen edge ends at its vertex ${vertex + 1}, and here none does.`,
        variable,
      );
  let value = 0;
  for (let e = 0; e < graph.edgeCount; e++) {
    if (covered.has(source[e]) || covered.has(target[e])) value += weight[e];
    // A solution that is not optimal may take off more than is counted twice.
    const isTwice = y.has(source[e]) && y.has(target[e]) && !x.has(e);
    if (y.size > 0) value -= weight[e] * ((t.get(e)?.value ?? 0) - Number(isTwice));
  }
  demandObjective(value);
  return objective !== undefined;
}

/** vertex → the edge that its s stands for, or NONE */
function singleEdges(graph: Graph, variables: readonly Variable[]): Int32Array {
  const { singleEdge } = lpModel(graph);
  for (const { name } of variables) {
    const [, vertex, edge] = (SINGLE.exec(name) ?? []).map(Number);
    if (edge <= graph.edgeCount) singleEdge[vertex - 1] = edge - 1;
  }
  return singleEdge;
}
