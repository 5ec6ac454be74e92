import assert from 'node:assert/strict';
import fc from 'fast-check';
import { captionText, soFarText } from '../../../src/report/description';
import { exact, rounded } from '../../../src/report/numbers';
import { check } from '../../support/small-graphs';

describe('numbers for people', () => {
  it('are grouped, keep every whole digit, and round a fraction to six', () => {
    const figures = [
      0, 222.5, 1828, 318.553212, 99999.99, 6296554.754563511, 123456789012, 0.000123456789, 2.5e-9, 3e21,
    ];
    assert.deepEqual(
      figures.map((figure) => rounded(figure)),
      [
        '0',
        '222.5',
        '1,828',
        '318.553',
        '100,000',
        '6,296,555',
        '123,456,789,012',
        '0.000123457',
        '2.5e-9',
        '3e21',
      ],
    );
  });

  it('keep a bound true', () => {
    check(fc.double({ min: 1e-30, max: 1e30, noNaN: true }), 2000, (bound) => {
      const [low, high] = (['floor', 'ceil'] as const).map((way) =>
        Number(rounded(bound, way).replaceAll(',', '')),
      );
      assert.ok(low <= bound && bound <= high);
    });
  });

  it('are in the caption, and stay exact for the command line', () => {
    const [value, bound] = [6296554.754563511, 6300000.25];
    const dominated = { value, totalWeight: 8907179.529375207 };
    const description = {
      label: 'k = 9',
      name: '',
      objective: 'weight',
      value,
      bound,
      optimal: false,
      k: 9,
      dominated,
      remarks: [],
    } as const;
    assert.match(captionText(description), /dominate 6,296,555 of 8,907,180 /);
    assert.match(soFarText(description), /^best 6,296,555, bound 6,300,001 /);
    assert.match(soFarText(description, exact), /^best 6296554.754563511, bound 6300000.25 /);
  });
});
