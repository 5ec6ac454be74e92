import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { decodeFile, onDisk } from '../../../src/formats/decode';
import { readGraph } from '../../../src/formats/read-graph';
import { firstError } from '../../../src/formats/reading';
import { totalWeight } from '../../../src/graph/domination';
import { describeWithSharedData, sharedPath } from '../../support/shared-data';
import { sharedTable } from './support';

function optionsOf(flags) {
  const [flag, value = true] = flags.split(' ');
  return flag ? { [flag.slice(2)]: value } : {};
}

/** Whether it is free of errors, and has this size and weight. */
function isGraph(reading, [vertices, edges, weight]) {
  const { graph } = reading;
  return (
    !firstError(reading) &&
    graph.vertexCount === +vertices &&
    graph.edgeCount === +edges &&
    Math.abs(totalWeight(graph) - weight) < 1e-3
  );
}

function checkRows(folder, rows) {
  for (const [file, flags, outcome, vertices, edges, weight, cause] of rows) {
    it(`${outcome}: ${file} ${flags}`, () => {
      const path = sharedPath(folder, file);
      const source = onDisk(decodeFile(readFileSync(path), undefined, path));
      const read = (more = {}) => readGraph(source, { ...optionsOf(flags), ...more });
      const size = [vertices, edges, weight];
      if (vertices && isGraph(read(), size)) return;
      assert.equal(outcome, 'doubt', `${read().sentence} ${firstError(read())?.message}`);

      const doubt = read().problems.find(
        ({ severity, message }) => severity !== 'notice' && new RegExp(cause, 'i').test(message),
      );
      assert.ok(doubt, `nothing names ${cause}`);
      if (vertices && doubt.choices) assert.ok(isGraph(read(doubt.choices[0].options), size), doubt.message);
    });
  }
}

describeWithSharedData('files as other tools export them', () => {
  checkRows('exports', sharedTable('exports', 'expected.tsv'));
});

describeWithSharedData('real networks in their own formats', () => {
  checkRows('networks', sharedTable('networks', 'expected.tsv'));
});
