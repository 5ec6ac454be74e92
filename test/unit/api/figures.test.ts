import assert from 'node:assert/strict';
import { draw, readGraph, solve, stats } from '../../../dist/api.js';

describe("the API's figures", () => {
  const graph = readGraph('from,to,weight,material\na,b,1,PVC\nb,c,2,iron\nd,e,4,PVC\n');

  it('draws a graph or a solution, in either language', async () => {
    assert.match(draw(graph, { colour: 'material' }), /^<svg[^]*>iron</);
    const { edges } = await solve(graph, { k: 1 });
    assert.match(draw(graph, { to: 'tikz', edges }), /% chosen[^]*1 edge dominates 4 of 7/);
    assert.match(draw(graph, { place: 'vertices', edges: ['b'] }), /1 vertex dominates 3 of 7/);
    const bare = draw(graph, { noLabels: true, noCaption: true });
    assert.ok(!bare.includes('<text') && bare === draw(graph, { labels: false, caption: false }));
  });

  it('refuses bad options and a graph with errors', () => {
    assert.throws(() => draw(graph, { to: 'png' as never }), /svg, tikz/);
    assert.throws(() => draw(graph, { colour: 3 as never }), /colour must be a text/);
    for (const call of [draw, stats]) assert.throws(() => call(readGraph('a b -1')), /Line 1/);
  });

  it('gives the overview', () =>
    assert.deepEqual(
      stats(graph).components.largest.map(({ weight }) => weight),
      [3, 4],
    ));
});
