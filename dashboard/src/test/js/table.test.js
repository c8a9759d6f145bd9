import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  describeFilter,
  formatFilters,
  parseFilters,
  parseNumber,
  withFilter,
} from '../../main/resources/META-INF/resources/table/filters.js';
import { outputTables } from '../../main/resources/META-INF/resources/table/outputTables.js';
import { digitsFor, rowTest, searchRows, sortRows } from '../../main/resources/META-INF/resources/table/rows.js';

const columns = [{ id: 'name' }, { id: 'cv' }];
const rows = [
  ['Pond 10', 0.2],
  ['Pond 2', null],
  ['Old mill', 0.1 + 0.2],
  ['Pond 1', 0.2],
];
const names = (some) => some.map(([name]) => name);

test('filters survive a link, with every digit and any text', () => {
  const filters = {
    'params.d': { from: 0.1 + 0.2, to: 1e21 },
    'biomass:0:1': { to: -1e-7 },
    'params.site': { among: ['a;b', '100%3B', '>=<\n', ''] },
    message: { containing: 'x = 1; y' },
  };
  assert.deepEqual(parseFilters(formatFilters(filters)), filters);
  assert.deepEqual(parseFilters('nonsense;cv>=many;cv<=;cv<=2'), { cv: { to: 2 } });
});

test('a filter that asks nothing is removed, but one that ends at zero is not', () => {
  assert.deepEqual(withFilter({ cv: { to: 1 } }, 'cv', { from: undefined, among: [] }), {});
  assert.deepEqual(withFilter({}, 'cv', { to: 0 }), { cv: { to: 0 } });
});

test('a typed number is read in one way or not at all', () => {
  assert.deepEqual([' −1e-3 ', '.5', '1,000', '0x10', '1e999', ''].map(parseNumber), [-0.001, 0.5, NaN, NaN, NaN, NaN]);
});

test('a filter compares and names every digit, and an empty cell never passes', () => {
  assert.deepEqual(names(rows.filter(rowTest(columns, { cv: { to: 0.3 } }))), ['Pond 10', 'Pond 1']);
  assert.equal(describeFilter({ label: 'CV' }, { from: 0.123456789 }), 'CV ≥ 0.123456789');
});

test('empty cells sort last in both directions, ties keep their order, and names count', () => {
  const sorted = (column, descending) => names(sortRows(columns, rows, { column, descending }));
  assert.deepEqual(sorted('cv', false), ['Pond 10', 'Pond 1', 'Old mill', 'Pond 2']);
  assert.deepEqual(sorted('cv', true), ['Old mill', 'Pond 10', 'Pond 1', 'Pond 2']);
  assert.deepEqual(sorted('name', false), ['Old mill', 'Pond 1', 'Pond 2', 'Pond 10']);
});

test('a search needs all its words, in names only', () => {
  assert.deepEqual(names(searchRows(rows, '2 POND')), ['Pond 2']);
});

test('numbers that lie close together get more digits, but not to show their rounding', () => {
  const columns = [[0.5, 0.01, null], [0.0017231, 0.0017233], [-0.999995, -1], [1, 1 + 1e-15], [0, 0], ['text']];
  assert.deepEqual(columns.map(digitsFor), [4, 6, 8, 4, 4, 4]);
});

const detail = {
  species: ['Alga', 'Daphnia'],
  patches: 3,
  patchNames: ['Mill', 'Fen', 'Weir'],
  computed: null,
  axes: {
    biomass: ['population'],
    'cv.population': ['population'],
    'cv.total': [],
    patch_loss: ['patch'],
    'spectrum.synchrony': ['frequency', 'species'],
    resilience: [],
  },
  result: {
    biomass: [1, 2, 3, 4, 5, 6],
    cv: { population: [0.1, 0.2, 0.3, null, 0.5, 0.6], total: 0.05 },
    patch_loss: [7, 8, 9],
    spectrum: {
      frequency: [0.5, 2],
      synchrony: [
        [11, 12],
        [21, 22],
      ],
    },
    resilience: null,
  },
};

test("a scenario's outputs get a table for each thing that they run over", () => {
  const tables = outputTables(detail, [{ name: 'cv.population', label: 'CV' }]);
  assert.deepEqual(
    tables.map(({ title }) => title),
    ['population', 'species', 'patch', 'output of the whole system', 'frequency and species'],
  );
  const [population, species, patch, singles, spectrum] = tables;
  assert.deepEqual(population.sort, { column: 'cv.population', descending: true });
  assert.deepEqual(population.rows()[3], ['Daphnia', 'Fen', null, 4]);
  assert.deepEqual(species.rows()[1], ['Daphnia', 0.2, null, 0.6, 2, 4, 6]);
  assert.deepEqual(
    patch.columns.map(({ label }) => label),
    ['Patch', 'CV: Alga', 'CV: Daphnia', 'Biomass: Alga', 'Biomass: Daphnia', 'Patch loss'],
  );
  assert.deepEqual(patch.rows()[2], ['Weir', 0.5, 0.6, 5, 6, 9]);
  assert.deepEqual(singles.rows(), [['Cv.total', 0.05]]);
  assert.deepEqual(spectrum.rows()[2], [2, 'Alga', 21]);
});

test('in one patch the populations are the species, and a matrix has a row for each pair', () => {
  const axes = { biomass: ['population'], m1: ['species'], jacobian: ['population', 'population'] };
  const result = {
    biomass: [1, 2],
    m1: [3, 4],
    jacobian: [
      [-1, -5],
      [6, -2],
    ],
  };
  const [species, pairs] = outputTables({ ...detail, patches: 1, patchNames: [], axes, result }, []);
  assert.deepEqual(species.rows(), [
    ['Alga', 1, 3],
    ['Daphnia', 2, 4],
  ]);
  assert.deepEqual(
    pairs.columns.map(({ label }) => label),
    ['Species', 'Other species', 'Jacobian'],
  );
  assert.deepEqual(pairs.rows()[1], ['Alga', 'Daphnia', -5]);
});
