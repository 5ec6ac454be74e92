import assert from 'node:assert/strict';
import fc from 'fast-check';
import { lensCommands } from '../../../../src/extension/display/lens-commands';
import { summaryOf } from '../../../../src/server/features/diagnostics';
import { hoverAt } from '../../../../src/server/features/hover';
import { relatedPlacesAt, relatedTo } from '../../../../src/server/features/related-edges';
import { chosenEdgeFrom, exportSolution } from '../../../../src/server/solution-requests';
import { SEED } from '../../../support/seed';
import { coveredDocument, METIS_PATH, openDocument, PATH, retype, solvedDocument } from '../open-document';

const hover = (document, line) =>
  (hoverAt(document, { line, character: 3 }).contents as { value: string }).value;

describe("an edge's relations in a solution", () => {
  it('links a dominated edge to each chosen edge that dominates it, where it is now', () => {
    const document = retype(solvedDocument(PATH, [0, 2]), `# note\n${PATH.replace('c -- d', '  c -- d')}`);
    const links =
      '- `a` – `b` · [line 2](file:///test.graph#L2,1)\n- `c` – `d` · [line 4](file:///test.graph#L4,3)';
    assert.ok(hover(document, 2).includes(`dominated by:\n\n${links}`), hover(document, 2));
    assert.deepEqual(relatedPlacesAt(document, { line: 4, character: 3 }), [{ line: 3, character: 2 }]);
  });

  it('tells what only a chosen edge dominates', () => {
    assert.match(
      hover(solvedDocument(PATH, [0, 2]), 2),
      /Without it \*\*12\*\* \(2 edges\).*line 3.*line 4/s,
    );
    assert.match(hover(solvedDocument(PATH, [0, 1, 2]), 1), /nothing would be lost/);
  });

  it("keeps to a cover's radius, and cuts a long list short", () => {
    assert.match(hover(coveredDocument(PATH, [2], 2), 0), /dominated by:\n\n- `c` – `d`/);
    const star = Array.from({ length: 20 }, (_, leaf) => `h -- v${leaf}\n`).join('');
    assert.match(hover(coveredDocument(star, [0], 1), 0), /\*\*20 edges\*\* would be lost.*and 12 more/s);
  });

  it('claims none for a stale solution', () => {
    assert.doesNotMatch(hover(retype(solvedDocument(PATH, [1]), `${PATH}e f\n`), 1), /lost|line \d/);
  });

  it('agrees with the definition on random graphs', () => {
    const pairs = [0, 1, 2, 3, 4, 5].flatMap((u, _, all) => all.slice(u + 1).map((v) => [u, v]));
    const property = fc.property(fc.subarray(pairs, { minLength: 1 }), fc.nat(), (edges, mask) => {
      const all = edges.map((_, e) => e);
      const chosen = all.filter((e) => (mask >> e) & (mask >> (e + 15)) & 1);
      const document = solvedDocument(edges.map(([u, v]) => `v${u} -- v${v}\n`).join(''), chosen);
      const dominators = (e) => chosen.filter((c) => edges[c].some((v) => edges[e].includes(v)));
      for (const e of all) {
        const expected = chosen.includes(e)
          ? all.filter((f) => dominators(f).join() === `${e}`)
          : dominators(e);
        assert.deepEqual(relatedTo(document, { edge: e }).numbers, expected);
      }
    });
    fc.assert(property, { seed: SEED });
  });
});

describe('next and previous chosen edge', () => {
  const step = (document, line, character, backwards) =>
    chosenEdgeFrom(document, { line, character }, backwards)?.slice(0, 2);

  it('wraps around in both directions', () => {
    const document = solvedDocument(PATH, [0, 2]);
    assert.deepEqual(
      [0, 1, 2, 3].map((line) => step(document, line, 0, false)[0]),
      [2, 2, 0, 0],
    );
    assert.deepEqual(
      [0, 1, 2, 3].map((line) => step(document, line, 3, true)[0]),
      [2, 0, 0, 2],
    );
  });

  it('stops once at a METIS edge, and nowhere without a chosen edge', () => {
    assert.deepEqual(step(solvedDocument(METIS_PATH, [1]), 2, 4, false), [2, 4]);
    assert.equal(step(solvedDocument(PATH, []), 0, 0, false), undefined);
    assert.equal(step(openDocument(PATH), 0, 0, true), undefined);
  });
});

describe('exporting a solution', () => {
  const textOf = async (document, format) => (await exportSolution(document, format)).text;

  it('gives the lines as they are after an edit', async () => {
    const document = retype(solvedDocument(PATH, [2]), `# one\n\n${PATH}`);
    assert.equal(await textOf(document, 'csv'), 'source,target,weight,line\nc,d,4,5\n');
    const { value, edges } = JSON.parse(await textOf(document, 'json'));
    assert.deepEqual([value, edges], [14, [{ source: 'c', target: 'd', weight: 4, line: 5 }]]);
  });

  it('keeps a formula and a comma as text in CSV, and as they are in JSON', async () => {
    const document = solvedDocument('"=A1" -- "x, y" 2\n', [0]);
    assert.equal((await textOf(document, 'csv')).split('\n')[1], `'=A1,"x, y",2,1`);
    assert.equal(JSON.parse(await textOf(document, 'json')).edges[0].source, '=A1');
  });

  it('refuses a stale or missing solution', async () => {
    assert.match(
      (await exportSolution(retype(solvedDocument(PATH, [2]), `${PATH}e f\n`), 'csv')).refusal,
      /has changed/,
    );
    assert.equal(await exportSolution(openDocument(PATH), 'csv'), null);
  });
});

describe('the lenses', () => {
  const titles = (document, progress?: string) => {
    const { solution } = document;
    const shown = solution && { answer: document.answer, state: { stale: solution.stale } };
    const plan = { options: document.readOptions, question: document.answer?.question ?? { kind: 'budget' } };
    return lensCommands(undefined, summaryOf(document), plan, progress, shown).map(({ title }) => title);
  };

  it('offer Solve, Stop while running, and the first error', () => {
    assert.deepEqual(titles(openDocument(PATH)), ['5 vertices, 4 edges', 'Solve MaxED']);
    assert.deepEqual(titles(openDocument(PATH), 'starting').slice(1), ['Stop and Keep Best', 'starting']);
    assert.equal(titles(openDocument(`${PATH}e -- f -1\n`))[1], 'Error on line 5');
  });

  it('show each option that overrides the text, and none that only settles a doubt', () => {
    const document = openDocument(PATH);
    document.setReadOptions({ unweighted: true, case: 'keep', duplicates: 'max' });
    assert.deepEqual(titles(document).slice(1, -1), [
      'Duplicates: max $(close)',
      'No weights: every edge weighs 1 $(close)',
    ]);
  });

  it('offer only the values of k that can be solved, and none for a stale solution', () => {
    assert.deepEqual(titles(solvedDocument(PATH, [2])).slice(3), ['k − 1', 'k + 1']);
    assert.deepEqual(titles(solvedDocument('a -- b required\nb -- c\n', [0])).slice(4), ['k + 1']);
    assert.deepEqual(titles(solvedDocument('a -- b\n', [0])).slice(3), ['k − 1']);
    assert.deepEqual(titles(retype(solvedDocument(PATH, [2]), 'a -- b\n')).slice(2), [
      'k = 1: stale (was 14)',
    ]);
  });
});
