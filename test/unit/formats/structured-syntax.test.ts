import assert from 'node:assert/strict';
import { data, graphml, json, key, link } from './structured-texts';
import { read } from './support';

const ids = (...list) => list.map((id) => ({ id }));

/** Each row is a title, a text, its edges and then its problems. */
function reads(format, rows) {
  describe(`the ${format} reader`, () => {
    for (const [title, text, edges, ...problems] of rows) {
      it(title, () => {
        const reading = read(text);
        assert.deepEqual(
          [reading.format, reading.edges.join(' '), reading.problems],
          [format, edges, problems],
        );
      });
    }
  });
}

const AB = '<edge source="a" target="b"/>';
const yed = (id, label) =>
  `<node id="${id}"><data key="g"><y:ShapeNode><y:Geometry x="1" y="2" width="4" height="6"/><y:NodeLabel>${label}<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>`;

reads('graphml', [
  [
    'applies defaults',
    graphml(
      `${AB}<edge source="b" target="c">${data('Weight', ' <![CDATA[2]]>.5 ')}</edge>`,
      key('Weight', 'all', '<default>7</default>'),
    ),
    'a-b:7 b-c:2.5',
  ],
  [
    'flattens nested graphs, with edges first',
    graphml(`${AB}<node id="a"><graph><node id="b"/></graph></node>`),
    'a-b:1',
  ],
  ['adds undeclared ends', graphml(`<node id="a"/>\n${AB}`), 'a-b:1', '2 warning undeclared-vertex'],
  ['takes labels from yEd', graphml(yed('a', 'Mill') + yed('b', 'Farm') + AB), 'Mill-Farm:1'],
  [
    'ignores elements within data',
    graphml(`${AB}<data key="x"><edge source="c" target="d"/></data>`),
    'a-b:1',
  ],
  [
    'keeps odd names',
    graphml('<edge source="__proto__" target="007"/><edge source="7" target="&lt;&#228;"/>'),
    '__proto__-007:1 7-<ä:1',
  ],
  [
    'reports hyperedges',
    graphml(`${AB}\n<hyperedge><endpoint node="a"/></hyperedge>`),
    'a-b:1',
    '2 warning hyperedge',
  ],
  [
    'reports a key that comes too late',
    `<graphml><graph><edge source="a" target="b">${data('weight', 'x')}</edge></graph>\n${key('weight')}</graphml>`,
    'a-b:1',
    '2 error late-key',
  ],
  [
    'reads the first of two graphs',
    graphml(`${AB}</graph>\n<graph><edge source="c" target="d"/>`),
    'a-b:1',
    '2 warning several-graphs',
  ],
  ['places a syntax error', graphml(`${AB}\n<edge source=b/>\n`), 'a-b:1', '2 error syntax'],
  ['places a bare ampersand', graphml(`${AB}\n<node id="R&D"/>\n\n`), 'a-b:1', '2 error entity'],
  [
    'expands no entity',
    `<!DOCTYPE graphml [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>\n${graphml('<node id="&b;"/>')}`,
    '',
    '2 error entity',
  ],
  ['refuses other XML', '<?xml version="1.0"?>\n<menu/>', '', '2 error no-graph'],
  ['refuses deep nesting', graphml('<a>'.repeat(50_000)), '', '1 error too-deep'],
]);

const gml = (a, b, rest = '') =>
  `graph [ node [ id 1 label "${a}" ] node [ id 0 label "${b}" ] edge [ source 1 target 0 ${rest} ] ]`;

reads('gml', [
  ['joins ids and shows labels', `# note\nCreator "x [y]"\n${gml('0', '1', 'value 3 # note\n')}`, '0-1:3'],
  ['shows ids where labels repeat', gml('x', 'x'), '1-0:1'],
  ['resolves entities', gml('&Auml;&yuml;&#228;&#xe4;', 'R&D &amp;amp; #1'), 'Äÿää-R&D &amp; #1:1'],
  ['prefers weight to value', gml('a', 'b', 'value 3 weight 1.5E1'), 'a-b:15'],
  ['places a bad weight', gml('a', 'b', '\nweight -2'), 'a-b:0', '2 error bad-weight'],
  [
    'keeps what precedes a syntax error',
    'graph [ edge [ source 1 target 2 ]\nedge [ source ] ]',
    '1-2:1',
    '2 error syntax',
  ],
  ['refuses deep nesting', `graph [${' a ['.repeat(50_000)}`, '', '1 error too-deep'],
]);

reads('dot', [
  ['reads chains', 'graph { a -- b -- c [weight=2][color=red] c--1--2.5 }', 'a-b:2 b-c:2 c-1:1 1-2.5:1'],
  [
    'reads subgraphs as ends',
    'graph { {a b} -- subgraph s {c {d}}; e -- subgraph s {} }',
    'a-c:1 b-c:1 a-d:1 b-d:1 e-c:1 e-d:1',
  ],
  [
    'scopes defaults',
    'graph { a--b; edge [weight=2]; subgraph s { b--c; EDGE [weight=3]; c--d } d--e; subgraph s { e--f } }',
    'a-b:1 b-c:2 c-d:3 d-e:2 e-f:3',
  ],
  [
    'reads every kind of id',
    '/* c */ graph "G" {\n# 1\n"a\\"" + "b":p:n -- <<b>x</b>> // c\n "node" -- "l\\\nm"; __proto__ -- 007; é -- 7 }',
    'a"b-<b>x</b>:1 node-lm:1 __proto__-007:1 é-7:1',
  ],
  [
    'lets a strict graph restate an edge',
    'strict graph { a--b [weight=2]; b--a [weight=5]; a--b }',
    'a-b:5',
    '1 notice repeated-edge',
  ],
  [
    'passes over drawing attributes',
    'digraph { a->b [len=2, constraint=false] }',
    'a-b:1',
    '1 notice directed',
  ],
  ['offers numeric labels', 'graph { a--b [label=4] }', 'a-b:1', '1 warning unused-weight'],
  ['does not split a name', 'graph { a--b;;\nn-1 -- c }', 'a-b:1', '2 error syntax'],
  ['reports a missing brace', 'graph {\na--b\n', 'a-b:1', '2 error syntax'],
  ['refuses deep nesting', `graph ${'{'.repeat(50_000)}`, '', '1 error too-deep'],
  [
    'refuses a vast fan',
    `graph { subgraph s {${[...Array(2000).keys()].join(' ')}} -- subgraph s }`,
    '',
    '1 error too-large',
  ],
]);

reads('json', [
  [
    'reads NetworkX',
    json({
      directed: true,
      graph: {},
      nodes: ids([0, 1], '__proto__'),
      edges: [link([0, 1], '__proto__', { weight: 2, key: 0 })],
    }),
    '(0, 1)-__proto__:2',
    '1 notice directed',
  ],
  [
    'reads indices',
    json({ nodes: [{ name: 'a' }, { name: 'b' }], links: [link(1, 0, { value: 3 })] }),
    'b-a:3',
  ],
  ['reads names', json({ nodes: [{ name: 'a' }, { name: 'b' }], links: [link('a', 'b')] }), 'a-b:1'],
  ['prefers ids to indices', json({ nodes: ids(1, 0), links: [link(0, 1)] }), '0-1:1'],
  [
    'says when numbers are not the ids',
    json({ nodes: ids(1, 2), links: [link(0, 1)] }),
    '1-2:1',
    '1 warning index-endpoints',
  ],
  [
    'reports an index out of range',
    json({ nodes: [{}, {}], links: [link(0, 2)] }),
    '0-2:1',
    '1 error bad-vertex',
  ],
  [
    'reads graphology',
    json({ nodes: [{ key: '007' }, { key: '7' }], edges: [link('007', '7', { attributes: { weight: 4 } })] }),
    '007-7:4',
  ],
  [
    'reads Cytoscape',
    json({
      elements: {
        nodes: [{ data: { id: 'a' } }, { data: { id: 'b' } }],
        edges: [{ data: link('a', 'b', { weight: 2 }) }],
      },
    }),
    'a-b:2',
  ],
  [
    'reads a mixed list',
    json([{ data: { id: 'a' } }, { data: link('a', 'b') }, { data: { id: 'b' } }]),
    'a-b:1',
  ],
  [
    'reads the JSON Graph Format',
    json({ graphs: [{ nodes: { a: {}, b: {} }, edges: [link('a', 'b', { metadata: { weight: 6 } })] }] }),
    'a-b:6',
  ],
  [
    'reads rows, comments and trailing commas',
    '// note\n{"edges": [["a", "b", 3], /* c */ ["b", "c"],], "x": -Infinity}',
    'a-b:3 b-c:1',
  ],
  [
    'warns once of empty weights',
    '{"edges": [["a", "b", null], ["b", "c", ""]]}',
    'a-b:1 b-c:1',
    '1 warning missing-weight',
  ],
  [
    'matches an end with stray spaces to its node',
    json({ nodes: ids('a b', 'c'), links: [link('a\u00a0b', ' c ')] }),
    'a b-c:1',
  ],
  ['skips a code fence', '```json\n{"edges": [["a", "b"]]}\n```', 'a-b:1', '1 notice code-fence'],
  ['reads a decimal comma', '{"edges": [["a", "b", "2,5"]]}', 'a-b:2.5', '1 notice decimal-comma'],
  ['places a NaN', '{"edges": [\n["a", "b", NaN]]}', 'a-b:0', '2 error bad-weight'],
  [
    'reports an edge without an end',
    json({ links: [link('a', 'b'), { source: 'a' }] }),
    'a-b:1',
    '1 error missing-vertex',
  ],
  ['keeps what precedes a syntax error', '{"edges": [["a", "b"]\n["b", "c"]]}', 'a-b:1', '2 error syntax'],
  ['refuses other JSON', json({ name: 'x', links: ['a'] }), '', '1 error no-graph'],
  ['refuses deep nesting', '['.repeat(50_000), '', '1 error too-deep'],
]);

const gexf = (edges, attributes = '') =>
  `<gexf xmlns="http://gexf.net/1.3"><graph>${attributes}<nodes><node id="a"/><node id="b"><nodes><node id="c"/></nodes></node></nodes>\n<edges>${edges}</edges></graph></gexf>`;
const WEIGHT_COLUMN =
  '<attributes class="edge"><attribute id="0" title="weight" type="float"><default>2</default></attribute></attributes>';

reads('gexf', [
  [
    'reads weights and nested nodes',
    gexf('<edge source="a" target="b" weight="2.5"/><edge source="b" target="c"/>'),
    'a-b:2.5 b-c:1',
  ],
  [
    'reads a declared attribute and its default',
    gexf(
      '<edge source="a" target="b"><attvalues><attvalue for="0" value="7"/></attvalues></edge><edge source="b" target="c"/>',
      WEIGHT_COLUMN,
    ),
    'a-b:7 b-c:2',
  ],
  [
    'places a bad weight',
    gexf('<edge source="a" target="b" weight="heavy"/>'),
    'a-b:0',
    '2 error bad-weight',
  ],
]);

reads('json', [
  [
    'reads JSON Lines',
    '{"source": "a", "target": "b", "weight": 2}\n{"source": "b", "target": "c", "weight": 3}\n',
    'a-b:2 b-c:3',
  ],
]);
