import assert from 'node:assert/strict';
import { Role } from '../../../src/graph/domination';
import { rolesWithin, tallyWithin } from '../../../src/graph/watching';
import { Random } from '../../../src/graph/random';
import { type EdgeRow, graphFromRows } from '../../support/made-graphs';
import { SEED } from '../../support/seed';

describe('what edges dominate within a radius', () => {
  it('is what touching edges reach in so many steps', () => {
    const random = new Random(SEED);
    for (let trial = 0; trial < 200; trial++) {
      const rows: EdgeRow[] = [[0, 1, 3]];
      for (let v = 2; v < 12; v++)
        for (let u = 0; u < v; u++) if (random.below(6) === 0) rows.push([u, v, random.below(9)]);
      const graph = graphFromRows(12, rows);
      const edge = random.below(rows.length);
      let reached = [rows[edge]];
      for (let radius = 1; radius < 5; radius++) {
        const ends = reached.flatMap(([u, v]) => [u, v]);
        reached = rows.filter(([u, v]) => ends.includes(u) || ends.includes(v));
        const weight = reached.reduce((sum, row) => sum + row[2], 0);
        assert.deepEqual(tallyWithin(graph, [edge], { radius }), { count: reached.length, weight });
        const roles = rows.map((row, e) => (e === edge ? Role.Chosen : Number(reached.includes(row))));
        assert.deepEqual([...rolesWithin(graph, [edge], { radius }).roles], roles);
      }
    }
  });
});
