import assert from 'node:assert/strict';
import { scaleBar } from '../../../src/figure/scale-bar';
import { readGraph } from '../../../src/formats/read-graph';
import { allVertices } from '../../../src/graph/graph';
import { fileDrawingOf } from '../../../src/report/file-drawing';
import { read } from './support';

const inp = (pipes, more = '') => `[JUNCTIONS]\na\nb\nc\n[PIPES]\n${pipes}\n${more}`;
const branch = (ends, rating = 50, status = 1) => `${ends} 0 0.1 0 ${rating} 0 0 0 0 ${status};\n`;
const matpower = (branches, code = '') =>
  `function mpc = c\nmpc.bus = [1 1; 2 1; 5 1];\nmpc.branch = [\n${branches}];\n${code}`;

describe('water models', () => {
  it('count twin pipes, give pumps no weight, and take the unit from the flow', () => {
    const text = inp('p1 a b 10 300\np2 b a 10 200', '[pumps]\nu b c HEAD 1\n[OPTIONS]\nUNITS GPM');
    assert.deepEqual(read(text).edges, ['a-b:20', 'b-c:0']);
    assert.deepEqual([readGraph(text).unit, readGraph(text, { weight: 'diameter' }).unit], ['ft', 'in']);
  });

  it("have their program's own unit if they state none, and know SI", () => {
    assert.deepEqual(
      ['', '[OPTIONS]\nUnits SI'].map((more) => readGraph(inp('p a b 1\nq b c 1', more)).unit),
      ['ft', 'm'],
    );
  });

  it('name the line of a bad row, an unknown node and a second id', () => {
    assert.deepEqual(read(inp('p1 a b 1\np2 a\np3 a B 3\np1 b c 4')).problems, [
      '7 error missing-field',
      '8 error unknown-vertex',
      '9 error second-link',
    ]);
  });

  it("ignore the case of SWMM's ids", () => {
    assert.deepEqual(read('[JUNCTIONS]\nm1\n[OUTFALLS]\nOut\n[CONDUITS]\nc M1 OUT 7').edges, ['m1-Out:7']);
  });

  it('warn of links after the end, and of nothing else there', () => {
    assert.deepEqual(read(inp('p a b 2', '[END]\nrest\n[END]')).problems, []);
    assert.deepEqual(read(inp('p a b 2', '[END]\n[PIPES]\nq b c 1')).problems, ['8 warning after-end']);
  });
});

describe('TNTP', () => {
  const text =
    '<NUMBER OF LINKS> 3\n~ init_node term_node capacity length ;\n1 2 90 4 ;\n2 1 90 4 ;\n2 3 40 2 ;\n';
  it('pairs lengths, and adds capacities', () => {
    assert.deepEqual(read(text).edges, ['1-2:4', '2-3:2']);
    assert.deepEqual(read(text, { weight: 'capacity' }).edges, ['1-2:180', '2-3:40']);
  });

  it('notices a file that is cut short', () => {
    assert.ok(read(text.replace('> 3', '> 9')).problems.includes('1 warning link-count'));
  });
});

describe('MATPOWER', () => {
  it('counts the branches in service', () => {
    assert.deepEqual(read(matpower(branch('1 2') + branch('2 1') + branch('2 5', 50, 0))).edges, ['1-2:2']);
  });

  it('says nothing of code that changes only unused columns, or of no DC lines', () => {
    const text = matpower(branch('1 2'), 'mpc.dcline = [];\nmpc.branch(:, RATE_A) = 9;');
    assert.deepEqual(
      [read(text).problems, read(text, { weight: 'rateA' }).problems],
      [[], ['7 warning case-code']],
    );
  });

  it('warns of unlimited ratings and of code', () => {
    const { problems } = read(matpower(branch('1 2', 0) + branch('2 5'), 'mpc.branch(1, 11) = 0;'), {
      weight: 'rateA',
    });
    assert.deepEqual(problems, ['4 warning unlimited-rating', '7 warning case-code']);
  });
});

describe('what is no road', () => {
  it('is left out and counted, unless all links are asked for', () => {
    const tntp =
      '<NUMBER OF LINKS> 2\n<FIRST THRU NODE> 2\n~ init_node term_node length ;\n1 2 9 ;\n2 3 4 ;\n';
    const way = (id, tags) => `<way id="${id}"><nd ref="${id}"/><nd ref="${id + 1}"/>${tags}</way>`;
    const nodes = [1, 2, 3].map((id) => `<node id="${id}" lat="50.0${id}" lon="8"/>`).join('');
    const osm = `<osm version="0.6">${nodes}${way(1, '<tag k="highway" v="pedestrian"/><tag k="area" v="yes"/>')}${way(2, '<tag k="highway" v="path"/>')}</osm>`;
    for (const text of [tntp, osm]) {
      assert.match(readGraph(text).sentence, /1 (?:zone connector|way that is no road) left out/);
      assert.deepEqual([read(text).edges.length, read(text, { links: 'all' }).edges.length], [1, 2]);
    }
  });
});

describe('the two directions of a road', () => {
  it('are one at the longer length if they differ slightly, and a doubt if they differ much', () => {
    const road = (back) =>
      read(`<NUMBER OF LINKS> 2\n~ init_node term_node length ;\n1 2 10 ;\n2 1 ${back} ;\n`);
    assert.deepEqual(road(10.5).edges, ['1-2:10.5']);
    assert.deepEqual([road(19).edges, road(19).problems], [['1-2:29'], ['4 warning parallel-edge']]);
  });

  it('are a doubt in a table where each has an id of its own', () => {
    const text = 'id,from,to,length\n1,a,b,5\n2,b,a,5\n3,b,c,2\n4,c,b,2\n';
    assert.deepEqual(
      [read(text).edges, read(text, { twoWay: 'one' }).edges],
      [
        ['a-b:10', 'b-c:4'],
        ['a-b:5', 'b-c:2'],
      ],
    );
    assert.ok(read(text).problems.includes('3 warning two-way'));
  });
});

describe('a long banner of comments', () => {
  // A pattern that could match such a line in two ways would never come to an end.
  for (const sign of ['%%', '~', ';'])
    it(`that start with ${sign} is no format's opening`, () => {
      assert.ok(
        !['epanet', 'tntp', 'matpower'].includes(
          read(`${`${sign}  ${sign}  \r\n\r\n`.repeat(200)}<NUMBER\n[x]\n`).format,
        ),
      );
    });
});

describe('a drawing', () => {
  const drawingOf = (text) => {
    const reading = readGraph(text);
    return fileDrawingOf(reading, [...allVertices(reading.graph)], [...reading.graph.source.keys()]);
  };

  it("names igraph's and Cytoscape's vertices, and turns a screen's y upwards", () => {
    const igraph =
      '<graphml><key id="v_name" for="node" attr.name="name"/><graph><node id="n0"><data key="v_name">Ann</data></node><node id="n1"/><edge source="n0" target="n1"/></graph></graphml>';
    assert.deepEqual(
      [drawingOf(igraph).names, drawingOf(igraph).ids],
      [
        ['Ann', 'n1'],
        ['n0', 'n1'],
      ],
    );
    const nodes = [
      { data: { id: '71', name: 'Ann' }, position: { x: 1, y: 2 } },
      { data: { id: '72', name: 'Bo' } },
    ];
    const { names, positions } = drawingOf(
      JSON.stringify({ elements: { nodes, edges: [{ data: { source: '71', target: '72' } }] } }),
    );
    assert.deepEqual(
      [names, [...positions]],
      [
        ['Ann', 'Bo'],
        [0, 1, -2],
      ],
    );
  });

  it('has north up, and is in metres', () => {
    const nodes = [
      [0, 60],
      [0, 60.01],
      [0.02, 60],
    ].map(([lon, lat], id) => ({ id, lon, lat }));
    const { positions, distanceUnit } = drawingOf(
      JSON.stringify({ nodes, links: [{ source: 0, target: 1 }] }),
    );
    const [, x, y, , northX, northY, , eastX, eastY] = positions;
    // A hundredth of a degree is 1,112 m, and at 60° north a degree of longitude is half as long.
    assert.deepEqual(
      [northX - x, northY - y, eastX - x, eastY - y].map((metres) => Math.round(metres) + 0),
      [0, 1112, 1112, 0],
    );
    assert.equal(distanceUnit, 'm');
  });

  it('runs along each of two parallel pipes, whichever way they are listed', () => {
    const { bends, linkNames } = drawingOf(
      inp('p a b 5\nq b a 6', '[COORDINATES]\na 0 0\nb 9 0\n[VERTICES]\nq 6 2\nq 3 2'),
    );
    assert.deepEqual([...bends], [0, 9, 0, 0, 6, 2, 0, 3, 2, 0, 0, 0]);
    assert.deepEqual(linkNames, ['p, q']);
  });

  it('has a scale bar of a round length', () => {
    assert.deepEqual(
      [scaleBar('m', 0.5), scaleBar('m', 0.002)],
      [
        { text: '200 m', pixels: 100 },
        { text: '50 km', pixels: 100 },
      ],
    );
  });
});
