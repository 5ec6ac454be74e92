import assert from 'node:assert/strict';
import { FAMILIES, gatherNumbers, generate } from '../../../src/extension/onboarding/families';
import { generatedText } from '../../../src/extension/onboarding/generated-text';
import { readGraph } from '../../../src/formats/read-graph';

const familyOf = (kind) => FAMILIES.find((family) => family.kind === kind)!;
const numbersFor = (family, given) => gatherNumbers(family, ({ name, usual }) => given[name] ?? usual);
const textOf = async (kind, given) =>
  generatedText(familyOf(kind), (await numbersFor(familyOf(kind), given))!);
const edgesOf = (graph, name) =>
  Array.from(graph.weight, (w, e) => `${name(graph.source[e])} ${name(graph.target[e])} ${w}`).join();

describe('a generated graph', () => {
  for (const family of FAMILIES) {
    for (const size of ['least', 'usual', 'most']) {
      it(`reads back as the same ${family.kind}, with the ${size} of everything`, async () => {
        const numbers = (await gatherNumbers(family, (question) => question[size]))!;
        const made = generate(family, numbers);
        const {
          graph,
          problems,
          terms: { k: budget },
          positions,
          vertexName,
        } = readGraph(await generatedText(family, numbers));
        assert.deepEqual(problems, []);
        assert.equal(graph.vertexCount, made.vertexCount);
        assert.equal(
          edgesOf(graph, vertexName),
          edgesOf(made, (v) => `v${v + 1}`),
        );
        assert.ok(budget! >= 1 && budget! <= graph.edgeCount);
        assert.equal(positions.size, ['grid', 'planar'].includes(family.kind) ? graph.vertexCount : 0);
      });
    }
  }

  it('is drawn without crossings if it is a grid or planar', async () => {
    for (const kind of ['grid', 'planar']) {
      const { graph, positions } = readGraph(await textOf(kind, { rows: 3, columns: 5, vertices: 23 }));
      // Edges to adjacent lattice points cross only if they share their middle.
      const middles = Array.from(graph.source, (u, e) => {
        const [[x1, y1], [x2, y2]] = [positions.get(u)!, positions.get(graph.target[e])!];
        assert.equal(Math.max(Math.abs(x1 - x2), Math.abs(y1 - y2)), 1);
        return `${x1 + x2} ${y1 + y2}`;
      });
      assert.equal(new Set(middles).size, graph.edgeCount);
    }
  });

  it('follows its seed', async () => {
    const edges = async (seed) => (await textOf('random', { seed })).replace(/#.*/g, '');
    assert.equal(await edges(5), await edges(5));
    assert.notEqual(await edges(5), await edges(6));
  });

  it('needs no seed for a grid without weights', async () => {
    assert.deepEqual(await numbersFor(familyOf('grid'), { maxWeight: 1 }), {
      rows: 6,
      columns: 6,
      maxWeight: 1,
    });
  });

  it('is given up when a question gets no answer', async () => {
    assert.equal(await gatherNumbers(familyOf('tree'), () => undefined), undefined);
  });

  it('refuses numbers that are out of range or not whole', async () => {
    await assert.rejects(textOf('grid', { rows: 200, columns: 101 }), /columns: .* from 2 to 100\./);
    await assert.rejects(textOf('random', { vertices: 4, edges: 7 }), /edges: .* from 1 to 6\./);
    for (const seed of [-1, 1.5, '3', NaN]) await assert.rejects(textOf('tree', { seed }), /seed: /);
  });
});
