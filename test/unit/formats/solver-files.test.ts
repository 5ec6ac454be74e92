import assert from 'node:assert/strict';
import { readGraph } from '../../../src/formats/read-graph';
import { readEdgeList } from '../../../src/formats/sites/edge-list-file';
import { writeLp } from '../../../src/formats/writers/lp';
import { stampVariable } from '../../../src/formats/writers/lp-stamp';
import { dominatedWeight } from '../../../src/graph/domination';
import { Constraint } from '../../../src/graph/graph';
import { bruteForce, check, smallProblems } from '../../support/small-graphs';
import { loadHighs } from '../solver/stage-trial';

const PATH = 'a -- b 1\nb -- c 2\nc -- d 4\nd -- e 8\n';
const path = readGraph(PATH);
const STAMP = stampVariable(path.graph);
/** The optimum for k = 1, which is 14. */
const VALUES = { x1: 0, x2: -0, x3: 0.9999999, x4: 0, y3: 1, y4: 1 };

const each = (values, line) =>
  Object.entries(values)
    .map(([name, value], at) => line(name, value, at))
    .join('\n');
/** As each solver lays its file out. */
const STYLES = {
  SCIP: (values, objective) =>
    `solution status: time limit reached\nobjective value:      ${objective}\n${each(values, (name, value) => `${name}      ${value} \t(obj:0)`)}\n`,
  HiGHS: (values, objective) =>
    `Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective ${objective}\n# Columns 7\n${each(values, (name, value) => `${name} ${value}`)}\n# Rows 1\nbudget 1\n\n# Dual solution values\nFeasible\n# Columns 7\nx1 1\n`,
  'HiGHS, sparse': (values, objective) =>
    `Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective ${objective}\n# Columns -7\n${each(values, (name, value, at) => `${name} ${value} ${at}`)}\n`,
  'HiGHS, pretty': (values, objective) =>
    `Columns\n    Index Status        Lower        Upper       Primal         Dual  Type        Name\n${each(values, (name, value, at) => `        ${at}        0        1        ${value}       Integer     ${name}`)}\nRows\n    Index Status        Lower        Upper       Primal         Dual  Name\n        0      -inf      1      1      budget\n\nModel status: Optimal\n\nObjective value: ${objective}\n`,
  "HiGHS, as GLPK's": (values, objective) =>
    `Problem:    g\nRows:       2\nColumns:    7\nStatus:     INTEGER OPTIMAL\nObjective:  value = ${objective} (MAXimum)\n\n   No. Column name       Activity     Lower bound   Upper bound\n${each(values, (name, value, at) => `     ${at + 1} ${name}${name.length > 12 ? '\n' : ''}     *     ${value}     0     1`)}\n`,
  CBC: (values, objective) =>
    `Stopped on time - objective value ${-objective}\n      0 budget      1      0\n${each(values, (name, value, at) => `      ${at} ${name}      ${value}      7`)}\n`,
  Gurobi: (values, objective) =>
    `# Solution for model value\n# Objective value = ${objective.toExponential(16)}\n${each(values, (name, value) => `${name} ${value}`)}\n`,
  'Gurobi, JSON': (values, objective) =>
    JSON.stringify({
      SolutionInfo: { Status: 2, ObjVal: objective, SolCount: 1 },
      Vars: Object.entries(values).map(([VarName, X]) => ({ VarName, X })),
    }),
};

function read(text, reading = path) {
  const { names, problems } = readEdgeList({ text }, reading, { purpose: 'edges' });
  const said = problems.map(({ severity, line, message }) => `${line}: ${severity}: ${message}`).join('\n');
  return { sites: names.flatMap(({ sites }) => sites), said };
}

describe("a solver's solution", () => {
  for (const [style, write] of Object.entries(STYLES))
    it(`is read from ${style}, also with other line ends or without the graph's name`, () => {
      const text = write({ ...VALUES, [STAMP]: 1 }, 14);
      for (const one of [text, `\ufeff${text.replaceAll('\n', '\r\n')}`, write(VALUES, 14)]) {
        const { sites, said } = read(one);
        assert.deepEqual(sites, [2]);
        assert.match(
          said,
          new RegExp(
            `^1: notice: Read as a solution from ${style.split(',')[0]}, with the objective -?14\\b`,
          ),
        );
      }
      assert.match(readGraph(text).problems[0].message, /^This is a solution from \w+, and no graph/);
    });

  it('names its graph as every release will', () => assert.equal(STAMP, 'graph_5_4_ab48c797_14020f3a_edges'));

  it('is refused for another graph, with the cause', () => {
    const others = [
      [`${PATH}e -- f 1`, /that one has 5 vertices and 4 edges, and this one has 6 vertices and 5 edges/],
      [PATH.replace('d -- e', 'b -- e'), /other edges, or lists them in another order/],
      [PATH.replace('8', '9'), /the same edges, but other weights/],
      [`place = vertices\n${PATH}`, /names edges, but the sites are vertices/],
    ] as const;
    for (const [text, cause] of others) {
      const { sites, said } = read(STYLES.SCIP({ ...VALUES, [STAMP]: 1 }, 14), readGraph(text));
      assert.deepEqual(sites, []);
      assert.match(said, new RegExp(`^9: error: .*${cause.source}`));
    }
  });

  it("is checked by its values if it lacks the graph's name", () => {
    const against = (text) => read(STYLES.SCIP(VALUES, 14), readGraph(text)).said;
    assert.match(
      against('a -- b\nb -- c'),
      /^5: error: .*it has x3, and this one has 3 vertices and 2 edges/,
    );
    assert.match(
      against('a -- b\nb -- c\na -- d\nd -- e'),
      /^7: error: .*by y3 a chosen edge ends at its vertex 3/,
    );
    assert.match(
      against(PATH.replace('8', '9')),
      /error: .*its objective is 14, but here its variables give 15/,
    );
    assert.match(read(STYLES.SCIP({ ...VALUES, t1: 1 }, 13)).said, /notice/);
    assert.match(read(STYLES.SCIP({ x3: 1, z3: 1 }, 4)).said, /warning: .*may be for another one/);
  });

  it('is refused if it is none', () => {
    const faults = [
      [STYLES.CBC({ x1: 0.5 }, 1), /^3: error: x1 is 0.5.*linear relaxation/],
      [STYLES.Gurobi({ x1: 'one' }, 1), /^3: error: The value of x1 is not a number/],
      [STYLES.Gurobi({ 'flow[1]': 1 }, 1), /no variable 'flow\[1\]'/],
      ['solution status: infeasible\nno solution available\n', /SCIP has found no solution: infeasible/],
      [
        'Model status\nTime limit reached\n\n# Primal solution values\nNone\n',
        /no solution: Time limit reached/,
      ],
      [
        'Stopped on time (no integer solution - continuous used) - objective value 14\n  0 x3 1 0',
        /no solution/,
      ],
      ['c Problem:    g\nc Rows:       15\nj 1 1\n', /does not name the variables/],
    ] as const;
    for (const [text, cause] of faults) assert.match(read(text).said, cause);
  });

  it('comes back from the programme with its value, though the constraints are not given again', async () => {
    const highs = await loadHighs();
    const keywords = ['', 'required', 'forbidden'];
    let singles = 0;
    check(
      smallProblems().filter(({ graph }) => graph.weight.every((w) => w < 1e6)),
      300,
      ({ graph, k }) => {
        const readingWith = (kinds) =>
          readGraph(
            Array.from(
              graph.source,
              (u, e) => `v${u} -- v${graph.target[e]} ${graph.weight[e]} ${keywords[kinds[e]]}`,
            ).join('\n'),
            { format: 'graph' },
          );
        const { Columns, ObjectiveValue } = highs.solve(writeLp(readingWith(graph.constraint), { k }), {
          mip_rel_gap: 0,
        });
        const values = Object.fromEntries(
          Object.entries(Columns).map(([name, { Primal }]) => [name, Primal]),
        );
        if (Object.keys(values).some((name) => name.startsWith('s') && values[name] > 0.5)) singles++;
        const free = readingWith(graph.constraint.map(() => Constraint.Free));
        const { sites, said } = read(STYLES.HiGHS(values, ObjectiveValue), free);
        assert.match(said, /^1: notice/);
        assert.equal(dominatedWeight(graph, sites), bruteForce(graph, k));
      },
    );
    assert.ok(singles > 0);
  });
});
