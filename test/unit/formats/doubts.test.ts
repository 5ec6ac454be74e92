import assert from 'node:assert/strict';
import { readGraph } from '../../../src/formats/read-graph';
import { overlaid } from '../../../src/report/reading-options';
import { read } from './support';

const doubtsOf = (text, options?) =>
  readGraph(text, options).problems.filter(({ severity }) => severity !== 'notice');

describe('a doubt', () => {
  /** The doubt's code, a text, and the edges that its first two choices give. */
  const cases = [
    ['times-as-weights', 'a b 1700000001\nb c 1700000900', 'a-b:1 b-c:1', 'a-b:1700000001 b-c:1700000900'],
    ['times-as-weights', 'a,b,1999\nb,c,2004\nc,d,2020', 'a-b:1 b-c:1 c-d:1', 'a-b:1999 b-c:2004 c-d:2020'],
    ['name-numerals', 'from,to\n1,2\n2.0,3', '1-2:1 2-3:1', '1-2:1 2.0-3:1'],
    [
      'name-case',
      'Pump Dock\nPUMP Mill\nMill Dock',
      'Pump-Dock:1 Pump-Mill:1 Mill-Dock:1',
      'Pump-Dock:1 PUMP-Mill:1 Mill-Dock:1',
    ],
    ['missing-end', 'from,to\na,b\nb,NA', 'a-b:1', 'a-b:1 b-NA:1'],
    ['hash-name', 'ann bo 1\n#rain ann 2', 'ann-bo:1 #rain-ann:2', 'ann-bo:1'],
    [
      'unclear-header',
      'Person Friend\nAnn Bo\nBo Cy',
      'Ann-Bo:1 Bo-Cy:1',
      'Person-Friend:1 Ann-Bo:1 Bo-Cy:1',
    ],
    ['unclear-weight', 'from to km cost\na b 3 4', 'a-b:3', 'a-b:4'],
    ['unused-weight', '{"links": [{"source": "a", "target": "b", "km": 3}]}', 'a-b:3', 'a-b:1'],
  ];
  for (const [code, text, ...outcomes] of cases) {
    it(`${code} is raised by ${JSON.stringify(text)}, and each choice ends it`, () => {
      const doubts = doubtsOf(text);
      assert.deepEqual(
        doubts.map((doubt) => doubt.code),
        [code],
      );
      const choices = doubts[0].choices.map(({ options }) => options);
      assert.deepEqual(
        choices.slice(0, 2).map((options) => read(text, options).edges.join(' ')),
        outcomes,
      );
      assert.deepEqual(
        choices.flatMap((options) => doubtsOf(text, options)),
        [],
      );
      assert.doesNotMatch(doubts[0].message, /--[a-z]/);
    });
  }

  it('is not raised by a clean file', () => {
    for (const text of [
      'a b 1000000000\nb c 1000000000',
      'a A\nA b',
      '007 7\n7 8',
      '"from","to"\n"NA","ZA"\n',
      '# a comment\nann bo\nbo cy',
      'v1 v2\nv3 v4',
      '0 1\n1 2\n2 3',
      'source,target,weight,year\na,b,1,1999\nb,c,2,2004',
      'p tw 3 0\n',
    ])
      assert.deepEqual(doubtsOf(text), [], text);
  });

  it('is raised by a file without edges', () => {
    assert.deepEqual(read('source,target\n').problems, ['1 warning no-edges']);
  });

  it('is raised by an option that the format does not have', () => {
    assert.deepEqual(read('p tw 2 1\n1 2', { weight: 'km' }).problems, ['1 warning unused-option']);
  });

  it('lists a complete column first and an id last, with sample rows', () => {
    const [{ choices }] = doubtsOf('osmid,from,to,lanes,km\n901,a,b,,3.5\n417,b,c,2,4\n');
    assert.deepEqual(
      choices.flatMap(({ options }) => options.weight ?? []),
      ['km', 'lanes', 'osmid'],
    );
    assert.match(choices[0].sample, /a.*b.*3\.5.*b.*c.*4/);
  });
});

describe('a reading option', () => {
  it('changes only what it names', () => {
    for (const text of [
      'id src dst km\n0 a b 5\n1 b c 6',
      'source target weight\na b 5\nb c 6',
      ',0,1,2\n0,a,b,5\n1,b,c,6',
    ])
      assert.deepEqual(read(text, { unweighted: true }).edges, ['a-b:1', 'b-c:1'], text);
  });

  it('that chooses a weight ends an earlier unweighted', () => {
    const isUnweighted = (later) => Boolean(overlaid({ unweighted: true }, later).unweighted);
    const later = [
      { weight: 'km' },
      { columns: '1,2,3' },
      { columns: '1,2' },
      { weight: 'km', unweighted: true },
    ];
    assert.deepEqual(later.map(isUnweighted), [false, false, true, true]);
  });
});
