import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  contributions,
  effectPairs,
  hasNumbers,
  tablesOf,
  seriesChart,
} from '../../main/resources/META-INF/resources/scenario/outputs.js';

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

test('a time series is split by patch, then by species', () => {
  const values = [
    [1, 2, 3, 4],
    [5, 6, 7, 8],
  ];
  const { panels } = seriesChart(detail({ scenario: 1 }), {
    title: '',
    field: {},
    along: 'time',
    places: [0, 1],
    values,
  });
  assert.deepEqual(panels[1].values.map(String), ['3,7', '4,8']);
});

test('numbers are tabled by what they run over', () => {
  const cv = { population: [1, 2, 3, 4], species: [5, 6], total: 7 };
  const result = { scenario: 3, status: 'ok', cv, correlation: [[1]], decay: { by_distance: { mean: [8, 9] } } };
  // As many sources as species, so that only the axes can tell them apart.
  const blame = {
    species: [
      [1, 0.25],
      [0, 0.75],
    ],
    total: [0.5, 0.5],
  };
  const axes = {
    biomass: ['population'],
    'cv.population': ['population'],
    'cv.species': ['species'],
    'cv.total': [],
    correlation: ['population', 'population'],
    'decay.by_distance.mean': ['distance'],
    'blame.species': ['source', 'species'],
    'blame.total': ['source'],
    resilience: [],
  };
  const tables = tablesOf({
    ...detail({ ...result, blame }, { scenario: 3, biomass: [1, 1, 1, 1] }),
    axes,
    sources: ['Rain', 'Frost'],
  });
  assert.deepEqual(tables.at(-1).columns[1].values, [0.25, 0.75]);
  assert.deepEqual(
    tables.map(({ corner, rows, columns }) =>
      [corner, rows.at(-1), columns.map(({ name }) => name).join()].join(' | '),
    ),
    [
      'Population | Daphnia, patch 2 | biomass,cv.population',
      'Species | Daphnia | cv.species',
      'Output | cv.total | value',
      'Distance | 1 | decay.by_distance.mean',
      'Source of noise | Frost | blame.species: Alga,blame.species: Daphnia,blame.total',
    ],
  );
});

test('the rows of a table are named by their patches, pairs or frequencies', () => {
  const result = {
    patch_loss: { cv: [1.5, 0.5] },
    pair_synchrony: [[0.25, 0.75]],
    spectrum: { frequency: [0.5, 2], total: [3, 4] },
  };
  const axes = { 'patch_loss.cv': ['patch'], pair_synchrony: ['pair', 'species'], 'spectrum.total': ['frequency'] };
  const tables = tablesOf({ ...detail(result), axes, patchNames: ['Mill', 'Fen'], pairs: ['Mill – Fen'] });
  assert.deepEqual(
    tables.map(({ corner, rows, columns }) => [corner, rows, columns.at(-1).values].join(' | ')),
    ['Patch | Mill,Fen | 1.5,0.5', 'Pair of patches | Mill – Fen | 0.75', 'Frequency | 0.5,2 | 3,4'],
  );
});

test('an output of nulls alone has no numbers', () => {
  assert.equal(hasNumbers({ time: [null], values: [[null, null]] }), false);
  assert.equal(hasNumbers(undefined), false);
  assert.equal(hasNumbers({ values: [[null, 0]] }), true);
});
