import assert from 'node:assert/strict';
import { test } from 'node:test';
import { contributions, effectPairs, hasNumbers } from '../../main/resources/META-INF/resources/scenario/outputs.js';
import {
  fieldsOf,
  listChart,
  matrixChart,
  seriesChart,
} from '../../main/resources/META-INF/resources/scenario/scenarioCharts.js';

const detail = (result, computed = null) => ({ result, computed, species: ['Alga', 'Daphnia'], patches: 2 });

test('the contributions of the sources add up to the correlation', () => {
  const partition = { rho: [[1], [-0.5], [null]], m2: [[0.5], [0.25], [0]], m3: [[1], [2], [0.3]] };
  const { product, total } = contributions(partition, 0);
  assert.deepEqual(product, [0.5, -0.25, 0]);
  assert.equal(total, 0.25);
});

test('there is no total where a term is unknown', () => {
  assert.equal(contributions({ rho: [[1], [null]], m2: [[1], [null]], m3: [[1], [null]] }, 0).total, null);
});

test('a pair reads the column as cause and the row as effect', () => {
  const effects = [
    [0, 0, 0, 0],
    [2, 0, 10, 0],
    [0, 0, 0, 0],
    [30, 0, 4, 0],
  ];
  const pairs = effectPairs(effects, 2, 2).filter(({ within }) => within);
  assert.deepEqual(pairs, [{ cause: 0, affected: 1, within: 3, between: 20 }]);
});

function only(name, dimensions, result, more = {}) {
  const scenario = {
    ...detail(result),
    fields: [
      { name, dimensions },
      { name: 'absent', dimensions: [] },
    ],
    ...more,
  };
  const [output, ...others] = fieldsOf(scenario);
  assert.deepEqual(others, []);
  return [scenario, output];
}

test('a time series is split by patch, then by species', () => {
  const pulse = {
    time: [0, 5],
    relative_biomass: [
      [1, 2, 3, 4],
      [5, 6, 7, 8],
    ],
  };
  const { panels } = seriesChart(...only('pulse.relative_biomass', ['time', 'patch', 'species'], { pulse }));
  assert.deepEqual(panels[1].values, [
    [3, 7],
    [4, 8],
  ]);
  assert.deepEqual(panels[1].times[0], [0, 5]);
});

test('an output is listed along the species or the patches, however it is nested', () => {
  for (const values of [
    [1, 2, 3, 4],
    [
      [1, 2],
      [3, 4],
    ],
  ]) {
    const listed = (along, held) => listChart(...only('it', ['patch', 'species'], { it: values }), along, held);
    assert.deepEqual(listed('species', 1).panels[0].values, [[3, 4]]);
    assert.deepEqual(listed('patch', 1).panels[0].values, [[2, 4]]);
    assert.equal(listed('patch', 1).fixed[0].value, 'Daphnia');
  }
  assert.deepEqual(listChart(...only('it', ['patch'], { it: [7, 8] }), 'patch', 1).panels[0].values, [[7, 8]]);
});

test('a matrix over many patches has a block for each species, and keeps its numbers with their names', () => {
  const count = 18;
  const it = Array.from({ length: count }, (_, row) =>
    Array.from({ length: count }, (_, column) => 100 * row + column),
  );
  const { x, series, panels } = matrixChart(
    ...only('it', ['patch', 'species', 'other_patch', 'other_species'], { it }, { patches: 9 }),
  );
  assert.deepEqual([x.parts[8].block, x.parts[9].block], ['Alga', 'Daphnia']);
  assert.equal(panels[0].values[series.labels.indexOf('Daphnia, Patch 3')][x.labels.indexOf('Alga, Patch 5')], 508);
});

test('an output of nulls alone has no numbers', () => {
  assert.equal(hasNumbers({ time: [null], values: [[null, null]] }), false);
  assert.equal(hasNumbers(undefined), false);
  assert.equal(hasNumbers({ values: [[null, 0]] }), true);
});
