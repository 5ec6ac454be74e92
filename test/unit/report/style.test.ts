import assert from 'node:assert/strict';
import { colourIn } from '../../../src/formats/core/colours';
import { readGraph } from '../../../src/formats/read-graph';
import { gridGraph } from '../../../src/graph/generators';
import { styleOf } from '../../../src/report/file-style';
import { Head, pickStyle } from '../../../src/report/style';

const BOTH = Head.AtTarget | Head.AtSource;

function styled(text: string, colour?: string, options = {}) {
  const reading = readGraph(text, options);
  const { vertexCount, source } = reading.graph;
  const style = styleOf(reading, [...Array(vertexCount).keys()], [...source.keys()], colour);
  const { swatches = [], edges, vertices } = style.colouring ?? {};
  const told = (some?: readonly number[]) =>
    some?.map((swatch) => swatches[swatch]?.name ?? swatches[swatch]?.colour);
  return {
    ...style,
    reading,
    edges: told(edges),
    vertices: told(vertices),
    legend: swatches.map(({ name }) => name),
  };
}

describe("a file's style", () => {
  it('has the colours of CSS and of Graphviz', () => {
    for (const [text, css, graphviz = css] of [
      ['Red', '#ff0000'],
      ['#F80', '#ff8800'],
      ['#11223380', '#112233'],
      ['rgb(1, 2, 3)', '#010203'],
      ['green', '#008000', '#00ff00'],
      ['/svg/green', '#008000'],
      ['grey40', '#666666'],
      ['gold3', '#cdad00'],
      ['0.667 1 1', undefined, '#0100ff'],
      ['blue;0.3:red', undefined, '#0000ff'],
      ...['3', 'gold5', 'transparent', 'constructor', 'red"/><script>', 'rgb(300,0,0)', ''].map((text) => [
        text,
        undefined,
      ]),
    ])
      assert.deepEqual([colourIn(text!), colourIn(text!, true)], [css, graphviz], text);
  });

  it('gives a DOT node the defaults of where it is first named, and an edge those of its scope', () => {
    const { vertices, edges } = styled(`digraph { early; node [color=red]; edge [color=blue]
      { node [fillcolor=black]; edge [color=white]; inner -> early } own [color=cyan]; own -> inner }`);
    assert.deepEqual(vertices, [undefined, '#000000', '#00ffff']);
    assert.deepEqual(edges, ['#ffffff', '#0000ff']);
  });

  it('points arrowheads as the links are listed, and as dir says', () => {
    const digraph =
      'digraph { a -> b; b -> c; c -> b; c -> d [dir=back]; d -> e [dir=none]; e -> f [arrowhead=none] }';
    assert.deepEqual(styled(digraph).heads, [Head.AtTarget, BOTH, Head.AtSource, 0, 0]);
    assert.deepEqual(styled('graph { a -- b; b -- a [dir=forward]; b -- c }').heads, [Head.AtSource, 0]);
    const mixed =
      '<gexf><graph><edges><edge source="a" target="b" type="directed"/><edge source="b" target="c"/></edges></graph></gexf>';
    assert.deepEqual(styled(mixed).heads, [Head.AtTarget, 0]);
  });

  it('draws loops, and a way back that looks different, by themselves', () => {
    const text =
      'digraph { a -> b [label="go\\non"]; b -> a [label=<<b>back</b>>]; c -> c [label=stay, color=red]; b -> c }';
    const style = styled(text);
    assert.deepEqual(
      [style.labels, style.heads],
      [
        ['go on', ''],
        [Head.AtTarget, Head.AtTarget],
      ],
    );
    assert.deepEqual(style.sideLinks, [
      {
        source: 2,
        target: 2,
        edge: undefined,
        heads: Head.AtTarget,
        label: 'stay',
        isDashed: false,
        swatch: 0,
      },
      { source: 0, target: 1, edge: 0, heads: Head.AtSource, label: 'back', isDashed: false, swatch: -1 },
    ]);
    assert.deepEqual(pickStyle(style, [2, 1], [1]).sideLinks, [
      { ...style.sideLinks[0], source: 0, target: 0 },
    ]);
    assert.equal(style.reading.graph.edgeCount, 2);
  });

  it('has the dashes of DOT and yEd, link by link', () => {
    const { isDashed, sideLinks } = styled(
      'digraph { a -> b; b -> a [style=dotted]; b -> c [style="bold,dashed"] }',
    );
    assert.deepEqual([isDashed, sideLinks?.map(({ isDashed }) => isDashed)], [[false, true], [true]]);
    const edge = (to: string, type: string) =>
      `<edge source="a" target="${to}"><data key="d"><y:LineStyle color="#000000" type="${type}"/></data></edge>`;
    const yed = `<graphml><graph>${edge('b', 'line')}${edge('c', 'dashed_dotted')}</graph></graphml>`;
    assert.deepEqual(styled(yed).isDashed, [false, true]);
  });

  it("keeps a record's texts, and leaves other labels with bars alone", () => {
    const labels = ['<l> |{<m> mid|\\{x\\}}|<r> ', 'n < 1 || {x}', '<init>'];
    const text = `graph { ${labels.map((label, at) => `a -- b${at} [label="${label}"]`).join('; ')} }`;
    assert.deepEqual(styled(text).labels, ['mid | {x}', labels[1], labels[2]]);
  });

  it('has no loop at a vertex that a filter has renumbered, nor on the diagonal of a matrix', () => {
    assert.equal(
      styled('graph { a -- b [n=1]; c -- c; c -- d [n=2] }', undefined, { only: 'n = 2' }).sideLinks,
      undefined,
    );
    assert.equal(
      styled('%%MatrixMarket matrix coordinate pattern symmetric\n2 2 2\n1 1\n2 1\n').sideLinks,
      undefined,
    );
    assert.equal(styled('a -- b\nb -- b\n').sideLinks?.[0].source, 1);
  });

  it('finds the colours of GEXF, yEd, Gephi, GML, JSON and tables', () => {
    const graphml = (keys, node, edge) =>
      `<graphml>${keys}<graph><node id="a">${node}</node><node id="b"/><edge source="a" target="b">${edge}</edge></graph></graphml>`;
    for (const text of [
      `<gexf><graph><nodes><node id="a"><viz:color r="255" g="0" b="0"/></node><node id="b"/></nodes>
        <edges><edge source="a" target="b"><viz:color hex="#0000FF"/></edge></edges></graph></gexf>`,
      graphml(
        '',
        '<data key="d"><y:Fill color="#FF0000"/></data>',
        '<data key="e"><y:LineStyle color="#0000FF"/></data>',
      ),
      graphml(
        [...'rgb'].map((id) => `<key id="${id}" for="node" attr.name="${id}"/>`).join(''),
        '<data key="r">255</data><data key="g">0</data><data key="b">0</data>',
        '<data key="color">blue</data>',
      ),
      'graph [ node [ id 1 graphics [ fill "#FF0000" ] ] node [ id 2 ] edge [ source 1 target 2 graphics [ fill "#0000FF" ] ] ]',
      '{"nodes":[{"id":"a","color":"red"},{"id":"b"}],"links":[{"source":"a","target":"b","color":"#00f"}]}',
    ]) {
      const { vertices, edges } = styled(text);
      assert.deepEqual([vertices, edges], [['#ff0000', undefined], ['#0000ff']], text);
      assert.equal(styled(text, 'none').colouring, undefined);
    }
    assert.deepEqual(styled('source,target,Colour\na,b,blue\nb,c,\n').edges, ['#0000ff', undefined]);
  });

  it("keeps a GEXF file's own data called color apart from how it is drawn", () => {
    const { reading, vertices } =
      styled(`<gexf><graph><attributes class="node"><attribute id="0" title="color"/></attributes>
      <nodes><node id="a"><attvalue for="0" value="blue"/><viz:color r="255" g="0" b="0"/></node></nodes></graph></gexf>`);
    assert.deepEqual([reading.attributes().vertices.get('color')?.at(0), vertices], ['blue', ['#ff0000']]);
  });

  it('does not read a file again that has no style, or is too large', () => {
    const unread = (reading) => ({ ...reading, attributes: () => assert.fail('the attributes were read') });
    assert.deepEqual(styleOf(unread(readGraph('graph { a -- b [weight=2] }')), [0, 1], [0]), {});
    const large = { ...unread(readGraph('graph { a -- b [color=red] }')), graph: gridGraph(400, 400) };
    assert.deepEqual(styleOf(large, [0, 1], [0]), {});
  });
});

describe('colouring by an attribute', () => {
  const table = (title: string, values: unknown[]) =>
    styled(
      `source,target,weight,${title}\n${values.map((value, at) => `v${at},v${at + 1},1,${value}`).join('\n')}`,
      title,
    );

  it('puts numbers in classes that are named by what they hold', () => {
    const { legend, edges } = table('age', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 1e6, 'NA', '']);
    assert.deepEqual(legend, [
      '1 to 2',
      '3 to 4',
      '5 to 6',
      '7 to 8',
      '9 to 10',
      '11 to 1,000,000',
      'no value',
    ]);
    assert.deepEqual([edges![2], edges![11], edges![12]], ['3 to 4', '11 to 1,000,000', 'no value']);
    assert.deepEqual(table('age', [0, 0, 0, 0, 0, 0, 0, 0, -1.5, 20]).legend, ['-1.5', '0', '20']);
  });

  it('gives the commonest categories a colour each, and numbered groups too', () => {
    const { legend, edges, colouring } = table('group', [...Array(13).keys(), 12]);
    assert.deepEqual(legend, [...'012345678', '12', 'other']);
    assert.deepEqual(edges!.slice(9), ['other', 'other', 'other', '12', '12']);
    assert.equal(new Set(colouring!.swatches.map(({ colour }) => colour)).size, 11);
  });

  it('takes a name for the edges and the vertices alike, unless a prefix picks one', () => {
    const text = 'graph { a [kind=x]; b [kind=y]; a -- b [kind=y]; c -- d }';
    assert.deepEqual(
      [styled(text, 'Kind').edges, styled(text, 'Kind').vertices],
      [
        ['y', 'no value'],
        ['x', 'y', 'no value', 'no value'],
      ],
    );
    assert.equal(styled(text, 'vertex:kind').edges, undefined);
    assert.deepEqual(styled('a b\nc d\nd e\n', 'component').vertices, [...'22111']);
  });
});
