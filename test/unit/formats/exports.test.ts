import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { openFile } from '../../../src/formats/decode';
import { readGraph } from '../../../src/formats/read-graph';
import { firstError } from '../../../src/formats/reading';
import { readEdgeList } from '../../../src/formats/sites/edge-list-file';
import { isContainerName } from '../../../src/formats/text-clues';
import { totalWeight } from '../../../src/graph/domination';
import { sourceOf } from '../../support/layer-files';
import { describeWithSharedData, sharedPath } from '../../support/shared-data';
import { sharedTable } from './support';

/** The rows whose figures have been corrected since the table was made. */
const CORRECTED = {
  // One of its ways is the outline of a traffic island, with `area=yes`, and so no road.
  'osm/kingsway_junction.osm': [127, 168, 5830.448244],
};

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
    it(`${outcome}: ${file} ${flags}`, async () => {
      const path = sharedPath(folder, file);
      const source = isContainerName(file) ? await sourceOf(readFileSync(path)) : openFile(path);
      const read = (more = {}) => readGraph(source, { ...optionsOf(flags), ...more });
      const size = CORRECTED[file] ?? [vertices, edges, weight];
      const warning = read().problems.find(({ severity }) => severity === 'warning');
      if (outcome === 'quiet') assert.equal(warning?.message, undefined);
      if (vertices && isGraph(read(), size)) return;
      const { graph, sentence } = read();
      assert.equal(
        outcome,
        'doubt',
        `${graph.vertexCount} ${graph.edgeCount} ${totalWeight(graph)}: ${sentence} ${firstError(read())?.message}`,
      );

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

describeWithSharedData('layers and models as planners keep them', () => {
  checkRows('layers', sharedTable('layers', 'expected.tsv'));
});

describeWithSharedData('lists of sites as planners keep them', () => {
  for (const [file, flags, outcome, , edges, weight, cause] of sharedTable('layers', 'lists', 'expected.tsv'))
    it(`${outcome}: ${file}`, () => {
      const [network, list] = ['network.csv', file].map((name) =>
        openFile(sharedPath('layers', 'lists', name)),
      );
      const reading = readGraph(network, optionsOf(flags));
      const read = (more = {}) => readEdgeList(list, reading, { purpose: 'require', ...more });
      const error = read().problems.find(({ severity }) => severity === 'error');
      if (error || !edges)
        assert.ok(outcome === 'doubt' && new RegExp(cause, 'i').test(error.message), error.message);
      if (!edges) return;
      const named = read(error?.choices[0].options).names.flatMap((name) => name.sites);
      assert.deepEqual(
        [named.length, named.reduce((sum, edge) => sum + reading.graph.weight[edge], 0)],
        [+edges, +weight],
      );
    });
});
