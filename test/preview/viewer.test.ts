// The preview of a graph that nobody has solved: its own look, its colours and its overview.
import assert from 'node:assert/strict';
import { eventually } from '../ui/eventually';
import { canvasOf } from './canvas';
import { PreviewPage } from './preview-page';

const DOT = `digraph {
  a [color=red, team="<b>x</b>"]; b [team=y]
  a -> b [color=black, label=go]; b -> c; c -> c; far -> away
  away [color=cyan]
}`;

describe('the preview as a viewer', () => {
  let preview: PreviewPage;
  const part = (selector: string) => preview.part(selector);
  const picture = canvasOf(part);
  const has = (colour: string, isThere = true) =>
    eventually(async () => assert.equal((await picture.pixelsOf(colour)) > 0, isThere, colour));

  beforeEach(async () => (preview = await PreviewPage.open(DOT, { name: 'test.dot' })));

  it("draws the file's colours, black as light, follows an edit of one, and gives way to a solution", async () => {
    await has('#ff0000');
    await has('#cccccc');
    await has('#000000', false);
    await preview.retype(DOT.replace('red', 'magenta'));
    await has('#ff00ff');
    await preview.solve(1);
    await has('#ff00ff', false);
    await has('chosen');
  });

  it('colours by an attribute of the overview, with a legend, and says when an edit takes that away', async () => {
    assert.deepEqual(await preview.page.evaluate(`sent.filter(({ type }) => type === 'survey')`), []);
    await part('#tab-overview').click();
    await preview.answerSurvey();
    await part('[aria-label="Colour by team"]').click();
    await preview.redraw();
    await preview.shows('#legend', 'team:');
    assert.deepEqual(await part('#legend li').allTextContents(), ['team:', '<b>x</b>', 'y', 'no value']);
    await part('[aria-label="Colour by team"][aria-pressed="true"]').waitFor();
    await preview.retype(DOT.replaceAll('team', 'side'));
    await preview.shows('#notices', "no attribute 'team'");
    await has('#ff0000');
  });

  it('goes to a component, and back to the whole graph', async () => {
    await part('#tab-overview').click();
    await preview.answerSurvey();
    await preview.shows('#components-title', 'Components: 2');
    const row = part('#components .row').filter({ hasText: '2 vertices, 1 edge' });
    await has('#ff0000');
    await row.click();
    await has('#ff0000', false);
    await has('#00ffff');
    await row.click();
    await has('#ff0000');
  });

  it('exports TikZ as it is shown, and without labels or a caption on request', async () => {
    const texts = async () => {
      await part('#export-tikz').click();
      return (await preview.message('export')).data.match(/(?<=\\node at \S+ \{).*(?=\};)/g)?.sort() ?? [];
    };
    assert.deepEqual(await texts(), ['5 vertices, 3 edges.', 'a', 'away', 'b', 'c', 'far', 'go']);
    await part('#labels').click();
    await preview.redraw();
    assert.deepEqual(await texts(), ['5 vertices, 3 edges.']);
    await part('#picture').click({ button: 'right', position: { x: 5, y: 5 } });
    await part('.menu button').filter({ hasText: 'Leave the Caption out' }).click();
    await preview.redraw();
    assert.deepEqual(await texts(), []);
  });
});
