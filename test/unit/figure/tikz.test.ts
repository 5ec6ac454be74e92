import assert from 'node:assert/strict';
import fc from 'fast-check';
import { fileFigure } from '../../../src/figure/file-figure';
import { texOf } from '../../../src/figure/tex';
import { readGraph } from '../../../src/formats/read-graph';
import { check } from '../../support/small-graphs';

const draw = (text: string, language: 'svg' | 'tikz' = 'tikz') =>
  fileFigure(readGraph(text), language, {}, { reach: {} });

describe('a TikZ figure', () => {
  it("escapes TeX's signs, and spells what pdflatex would lack", () => {
    for (const [text, tex] of [
      ['a\\b 5% x_y $', String.raw`a\textbackslash{}b 5\% x\_y \$`],
      ['&#{}^~', String.raw`\&\#\{\}\textasciicircum{}\textasciitilde{}`],
      ['a--b\n\nc', 'a-{}-b c'],
      ['Łódź í α', String.raw`\L{}\'{o}d\'{z} \'{\i} $\alpha$`],
      ['Ж', String.raw`\maxedtext{Ж}{Zh}`],
      ['東京!', String.raw`\maxedtext{東京}{??}!`],
    ])
      assert.equal(texOf(text), tex);
  });

  it('lets no text become a command, a comment or an open group', () => {
    const unit = fc.oneof(
      fc.constantFrom(...'\\{}%$#&_^~`\'"\n\u0301\ud800'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    );
    check(fc.string({ unit }), 500, (text) => {
      let rest = texOf(text)
        .replace(/\\maxedtext\{[^\0-\x7f]+\}/g, '')
        .replace(/\\[{}%$#&_^~]|\$(?:\\\w+|\^\\circ|\^\d|[-|])\$/g, '')
        .replace(/\\(?:text\w+|char34|dots|ss|ae|oe|[oliuvcdrH])\b|\\[`'=."]/gi, '');
      while (/\{[^{}]*\}/.test(rest)) rest = rest.replace(/\{([^{}]*)\}/g, '$1');
      assert.match(rest, /^[ -~]*$/);
      assert.doesNotMatch(rest, /[\\{}%$#&_^~]/);
    });
  });

  it('has the lines, colours and texts of the SVG', () => {
    const text = 'digraph { a -> b [color=red, label=go]; b -> c; c -> c [label=stay] }';
    const [tikz, svg] = [draw(text).text, draw(text, 'svg').text];
    const all = (figure: string, pattern: RegExp) => [...figure.matchAll(pattern)].map(([, found]) => found);
    assert.deepEqual(all(tikz, /^\\path.* % (\w+)/gm), all(svg, /<path class="(\w+)"/g));
    assert.deepEqual(all(tikz, /\\node at \S+ \{(.*)\};/g), [...new Set(all(svg, />([^<]+)<\/text>/g))]);
    assert.ok(tikz.includes('{HTML}{FF0000}') && svg.includes('stroke="#ff0000"') && tikz.includes('{stay}'));
  });

  it("keeps any positions within TeX's largest dimension, with y upwards", () => {
    const { text } = draw('a b\na @ 1e15 0\nb @ 1e15 4e14\n');
    const [, x1, y1, x2, y2] = /% plain\n {2}\((.+?),(.+?)\) -- \((.+?),(.+?)\)/.exec(text)!.map(Number);
    assert.ok(x1 === x2 && x1 < 2000 && y1 < y2 && y2 < 2000);
  });

  it('draws a part of a graph, or refuses, where pdflatex would run out of memory', () => {
    const lines = (count: number, line: (at: number) => string) =>
      Array.from({ length: count }, (_, at) => line(at)).join('\n');
    assert.match(draw(lines(26_000, (at) => `hub -- v${at}`)).warnings[0], /25000 of/);
    const zigzag = (at: number) =>
      lines(500, (bend) => `${bend},${at + 50 * (bend % 2)}`)
        .replaceAll(',', ' ')
        .replaceAll('\n', ',');
    const layer = `WKT,id\n${lines(200, (at) => `"LINESTRING (${zigzag(at)})",${at}`)}`;
    assert.throws(
      () => fileFigure(readGraph(layer, { crs: 'local' }), 'tikz', {}, { reach: {} }),
      /TeX's memory/,
    );
  });

  it('warns of letters that pdflatex will not show', () => {
    assert.match(draw('東京 -- b\n').warnings[0], /question marks/);
    assert.deepEqual(draw('Zürich -- Москва\n').warnings, []);
  });
});
