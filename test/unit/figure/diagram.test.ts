// A digraph's loops, arcs and dashes, with a solution and without.
import assert from 'node:assert/strict';
import { fileFigure } from '../../../src/figure/file-figure';
import { placeLabels } from '../../../src/figure/labels';
import { textWidth } from '../../../src/figure/lettering';
import { PAPER } from '../../../src/figure/shapes';
import { sideCoursesOf } from '../../../src/figure/side-links';
import { pageView } from '../../../src/figure/view';
import { readGraph } from '../../../src/formats/read-graph';
import { layOut } from '../../../src/layout/layout';
import { styleOf } from '../../../src/report/file-style';

/** The colour of each path of a class, and whether it is dashed. */
function looksOf(text: string, name: string, chosen?: number[]) {
  const svg = fileFigure(readGraph(text), 'svg', {}, { chosen, reach: {} }).text;
  return [...svg.matchAll(new RegExp(`<path class="${name}"[^>]* stroke="(.*?)"[^>]*`, 'g'))].map(
    ([path, colour]) => [colour, path.includes('dasharray')],
  );
}

describe('a diagram', () => {
  it("has the file's dashes only until they would mean undominated", () => {
    const text = 'digraph { a -> b; b -> c [style=dashed]; c -> c [style=dotted] }';
    assert.deepEqual(looksOf(text, 'plain'), [
      [PAPER.edge, false],
      [PAPER.edge, true],
    ]);
    assert.deepEqual(looksOf(text, 'loop'), [[PAPER.edge, true]]);
    assert.deepEqual(looksOf(text, 'dominated', [0]), [[PAPER.dominated, false]]);
    assert.deepEqual(looksOf(text, 'loop', [0]), [[PAPER.edge, false]]);
  });

  it("gives a way back its edge's part in the solution", () => {
    const text = 'digraph { a -> b; b -> a [color=red]; b -> c; c -> d }';
    assert.deepEqual(
      [undefined, [0], [1], [2]].flatMap((chosen) => looksOf(text, 'arc', chosen)),
      [
        ['#ff0000', false],
        [PAPER.chosen, false],
        [PAPER.dominated, false],
        [PAPER.undominated, true],
      ],
    );
  });

  it('has no name inside a loop', () => {
    const names = [...'1234567'];
    const reading = readGraph(
      names.map((v, at) => `${v} -- ${v}\n${v} -- ${names[(at + 1) % 7]}`).join('\n'),
    );
    const [graph, all] = [{ ...reading.graph, names }, [...names.keys()]];
    const view = pageView({ graph, style: styleOf(reading, all, all) }, layOut(graph));
    const labels = placeLabels(view, textWidth);
    assert.equal(labels.length, 7);
    for (const {
      course: [[x, y]],
      apex,
    } of sideCoursesOf(view))
      for (const label of labels)
        assert.ok(
          Math.hypot(2 * label.x - x - apex[0], 2 * label.y - y - apex[1]) >
            Math.hypot(x - apex[0], y - apex[1]),
          label.text,
        );
  });
});
