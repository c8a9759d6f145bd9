import assert from 'node:assert/strict';
import { test } from 'node:test';
import { slideTogether, zoomWindows } from '../../main/resources/META-INF/resources/app/chart/design.js';
import { darkened, onDark } from '../../main/resources/META-INF/resources/charts/dark.js';
import { kindsOf } from '../../main/resources/META-INF/resources/charts/kinds.js';
import { arranged } from '../../main/resources/META-INF/resources/charts/matrix.js';
import { correlationChart, speciesShown } from '../../main/resources/META-INF/resources/charts/patchCorrelation.js';
import { caption } from '../../main/resources/META-INF/resources/charts/reading.js';
import { spacedOut } from '../../main/resources/META-INF/resources/charts/scales.js';
import { cropped } from '../../main/resources/META-INF/resources/charts/select.js';
import { seriesStyles } from '../../main/resources/META-INF/resources/charts/seriesKeys.js';
import { BY_LEVEL, found, groupsOf, sharedSystem } from '../../main/resources/META-INF/resources/charts/species.js';
import { traceCurves } from '../../main/resources/META-INF/resources/charts/traces.js';
import { chart, LAKE, names, panel, variable } from './chartData.js';

const kinds = (shown, system = LAKE) => kindsOf(shown, system).map(({ name }) => name);
const species = names('species', LAKE.species);

test('names are never joined by lines', () => {
  const panels = [panel([[1, 2, 3, 4]])];
  const patches = names('patch', ['A', 'B', 'C', 'D']);
  assert.deepEqual(kinds(chart({ x: species, panels })), ['dots', 'web']);
  assert.deepEqual(kinds(chart({ x: { ...names('rule', ['a', 'b', 'c', 'd']), dimension: false }, panels })), ['dots']);
  assert.deepEqual(kinds(chart({ x: patches, panels }), { ...LAKE, landscape: { patches: 4 } }), ['landscape', 'dots']);
  assert.deepEqual(kinds(chart({ panels })), ['curves']);
});

test('a web or a map that differs between scenarios is not drawn for the sweep', () => {
  const system = sharedSystem({ ...LAKE, web: { ...LAKE.web, varies: true }, landscape: { patches: 4, varies: true } });
  const panels = [panel([[1, 2, 3, 4]])];
  assert.deepEqual(kinds(chart({ x: species, panels }), system), ['dots']);
  assert.deepEqual(kinds(chart({ x: names('patch', ['A', 'B', 'C', 'D']), panels }), system), ['dots']);
});

const matrix = chart({
  kind: 'map',
  x: names('other_species', LAKE.species),
  series: species,
  panels: [panel([0, 1, 2, 3].map((row) => [0, 1, 2, 3].map((column) => 10 * row + column)))],
});

test('a matrix runs up the web, and its numbers move with their names', () => {
  const { x, series, panels } = arranged(matrix, { system: LAKE, view: {} }).chart;
  assert.deepEqual(series.labels, ['Alga', 'Daphnia', 'Roach', 'Pike']);
  assert.deepEqual(x.labels, series.labels);
  assert.deepEqual(panels[0].values[1], [31, 33, 32, 30]);
});

test('a search keeps rows of a matrix, and a zoom a stretch of the ordered columns', () => {
  const { chart: shown } = arranged(matrix, { system: LAKE, view: { find: 'pike, ROA', zoom: { x: [0, 1] } } });
  assert.deepEqual(shown.series.labels, ['Roach', 'Pike']);
  assert.deepEqual(shown.panels[0].values, [
    [21, 23],
    [1, 3],
  ]);
  assert.deepEqual(caption(shown), []);
});

test('a whole name finds only itself, even with a comma in it', () => {
  const ponds = ['Pond 1', 'Pond 10', 'Mill, upper', 'Mill'];
  assert.deepEqual(found(ponds, 'pond 1'), [0]);
  assert.deepEqual(found(ponds, 'pond'), [0, 1]);
  assert.deepEqual(found(ponds, 'Mill, upper'), [2]);
  assert.deepEqual(found(ponds, ' , '), []);
});

test('groups run up the web, and a gap in the table is a group of its own', () => {
  const labels = (groups) => groups.map(({ label }) => label);
  assert.deepEqual(labels(groupsOf(LAKE, 'kind').all), ['not given', 'plankton', 'fish']);
  assert.deepEqual(labels(groupsOf(LAKE, BY_LEVEL).of), ['Level 4', 'Level 1', 'Level 3', 'Level 2']);
  assert.equal(groupsOf(LAKE, 'no such column'), null);
});

test('every one of many curves has the colour of a key in a short legend', () => {
  const many = Array.from({ length: 40 }, (_, index) => `Taxon ${index}`);
  const system = {
    species: many,
    groups: [{ name: 'half', values: many.map((_, index) => (index < 20 ? 'first' : 'second')) }],
    web: null,
  };
  const curves = chart({ series: names('species', many), panels: [panel(many.map(() => [1, 2, 3, 4]))] });
  const { levels } = traceCurves(curves);
  for (const [view, labels] of [
    [{ group: 'half' }, ['first', 'second']],
    [{ group: 'half', find: 'Taxon 7' }, ['Taxon 7', 'The others']],
  ]) {
    const { keys, styleOf } = seriesStyles(curves, levels, { system, view });
    assert.deepEqual(
      keys.map(({ label }) => label),
      labels,
    );
    assert.deepEqual(new Set(levels.map(styleOf)), new Set(keys));
    assert.equal(styleOf(levels[7]), keys[0]);
  }
});

test('a zoom keeps the points and the crossings within it, in whatever order they were swept', () => {
  const whole = chart({
    x: variable('d', [3, 1, 4, 2]),
    panels: [panel([[30, 10, 40, 20]], ['oiou'])],
    crossings: [{ x: 1.5 }, { x: 2.5 }],
  });
  const { x, panels, crossings } = cropped(whole, { x: [2, 3] });
  assert.deepEqual(
    [x.values, panels[0].values, panels[0].status, panels[0].scenario],
    [[3, 2], [[30, 20]], ['ou'], [[1, 4]]],
  );
  assert.deepEqual(crossings, [{ x: 2.5 }]);
  assert.deepEqual(cropped(whole, { x: [7, 8] }).x, whole.x);
});

test('labels that would touch are left out, and none passes the ends', () => {
  const labels = [0, 30, 40, 100].map((middle) => ({ middle, size: 20 }));
  assert.deepEqual(
    spacedOut(labels, 0, 100).map(({ middle }) => middle),
    [10, 40, 90],
  );
});

test('a patch’s correlations are read from both sides of the triangle', () => {
  const byPatch = chart({ x: names('patch', ['A', 'B', 'C', 'D']), series: species, panels: [] });
  const correlations = { species: [[], [0.21, 0.31, 0.32, 0.41, 0.42, 0.43]] };
  const { panels, field } = correlationChart(byPatch, correlations, {
    patch: 1,
    species: 1,
    speciesName: 'Alga',
    scenario: 1,
  });
  assert.deepEqual(panels[0].values, [[0.21, 1, 0.32, 0.42]]);
  assert.equal(field.label, 'Correlation with B');
  assert.equal(speciesShown(byPatch, 0, 2), 2);
  assert.equal(speciesShown({ series: null, facets: [species, variable('d', [1, 2])], fixed: [] }, 7, 0), 3);
});

const outline = {
  variables: [
    variable(
      'd',
      Array.from({ length: 50 }, (_, index) => index),
    ),
    variable('ma', [1, 2, 3]),
  ],
  fields: [{ name: 'cv', dimensions: [] }],
};
const plot = (x, where = {}) => ({ title: 'At one', x, y: 'cv', colour: '', facets: [], where });

test('sliders move together, but not one that the study set to another value', () => {
  const slots = [plot('d'), plot('d', { ma: 0 }), plot('d', { ma: 2 }), plot('ma')].map((one, index) => ({
    number: index + 1,
    plot: one,
    original: one,
  }));
  const moved = slideTogether(outline, slots, slots[0], 'ma', 1);
  assert.deepEqual(
    moved.map(({ number, plot: { where, title } }) => [number, where.ma, title]),
    [
      [1, 1, 'At one'],
      [2, 1, ''],
    ],
  );
});

test('only a long axis is asked for again when it is zoomed', () => {
  assert.equal(zoomWindows(outline, plot('d'), { x: [3, 9] }), 'd:3:9');
  assert.equal(zoomWindows(outline, plot('ma'), { x: [1, 2] }), '');
  assert.equal(zoomWindows(outline, plot('d'), { x: [70, 90] }), '');
});

test('the dark scheme turns ink and paper round, and leaves the colours of values and all text', () => {
  const option = {
    backgroundColor: '#fff',
    series: [{ itemStyle: { color: 'rgb(68,1,84)' } }],
    graphic: [{ style: { text: '#fff', fill: '#1c2429' } }],
  };
  assert.deepEqual(darkened(option), {
    ...option,
    backgroundColor: '#1b2227',
    graphic: [{ style: { text: '#fff', fill: '#e4e9ec' } }],
  });
  assert.ok(parseInt(onDark('#332288').slice(3, 5), 16) > 0x60);
});
