import assert from 'node:assert/strict';
import { chartTerms } from '../../src/report/wording';
import { PreviewPage } from './preview-page';

const TABLE = 'from,to,weight,price,gappy\na,b,1,5,1\nb,c,2,1,\nc,d,3,5,1\n';

describe("the plan's form", () => {
  let preview: PreviewPage;
  beforeEach(async () => (preview = await PreviewPage.open(TABLE, { name: 'a.csv' })));
  const part = (selector) => preview.part(selector);
  const inSight = () => part('#form .field:visible > :first-child').allTextContents();
  const enter = async (selector, text) => {
    await part(selector).click({ clickCount: 3 });
    await preview.page.keyboard.type(`${text}\n`);
    return preview.takeChanges();
  };

  it('begins with k alone, and keeps in sight what is in use', async () => {
    assert.deepEqual(await inSight(), []);
    await part('#unfold').click();
    assert.deepEqual(
      await inSight(),
      'Dominate,Place on,Watch,Budget,Radius,Within,Partial,Direction,Max load,Times,Per,At least,At most,Matching,All optima,Weight,Cost,Length,Only,Sites,Link tables,Vertex tables,Covers'.split(
        ',',
      ),
    );
    await part('#field-cost').selectOption('price');
    assert.deepEqual(await preview.takeChanges(), { cost: 'price' });
    assert.deepEqual(await enter('#field-budget', '6'), { budget: '6' });
    await part('#form[data-question="budget 6"]').waitFor();
    await preview.shows('.field:has(#field-budget)', 'in price');
    await part('#unfold').click();
    assert.deepEqual(await inSight(), ['Budget', 'Cost']);
  });

  it('leaves the picture room in a small pane', async () => {
    await preview.solve(1);
    await preview.page.setViewportSize({ width: 276, height: 600 });
    await part('#unfold').click();
    assert.ok((await part('#picture').boundingBox()).height > 120);
  });

  it('keeps a refused text to be mended, beside its cause', async () => {
    await enter('#k', '2o');
    await preview.shows('#refusal', 'k must be a whole number');
    assert.deepEqual(
      [await part('#k').inputValue(), await part('#k').getAttribute('aria-invalid')],
      ['2o', 'true'],
    );
    await enter('#k', '2');
    await part('#refusal').waitFor({ state: 'hidden' });
    await part('#form[data-question="k = 2"]').waitFor({ state: 'attached' });
  });

  it('takes a curve off the chart when the terms change, and no late one for the old terms', async () => {
    await enter('#k', '1');
    await preview.solve(1);
    await part('#tab-chart').click();
    const points = [1, 2].map((k) => ({ k, value: 6, bound: 6, optimal: true }));
    const curve = { type: 'curve', graphId: preview.graphId, terms: chartTerms({}, 'k'), points, done: true };
    await preview.post(curve);
    await part('#chart .dot').first().waitFor();
    await part('#unfold').click();
    await enter('#field-radius', '2');
    await preview.post(curve);
    await part('#chart-none').waitFor();
    assert.equal(await part('#chart .dot:visible').count(), 0);
  });
});
