import assert from 'node:assert/strict';
import { test } from 'node:test';
import { axesOf, filterOf, stretchesOf } from '../../main/resources/META-INF/resources/explore/axes.js';
import { binnedOf } from '../../main/resources/META-INF/resources/explore/bins.js';
import { figureNotes } from '../../main/resources/META-INF/resources/explore/coverage.js';
import { overviewOf, tablePageOf } from '../../main/resources/META-INF/resources/explore/fromRows.js';
import { changeView, parametersOf, USUAL_VIEW, viewOf } from '../../main/resources/META-INF/resources/explore/view.js';

const species = {
  name: 'species',
  label: 'Species',
  dimension: true,
  size: 2,
  indices: [0, 1],
  labels: ['Alga', 'Daphnia'],
  values: null,
};
const outline = {
  scenarios: 6,
  variables: [
    { name: 'd', label: 'Dispersal rate', numeric: true, logarithmic: true },
    { name: 'site', label: 'site', numeric: false },
  ],
  fields: [
    { name: 'cv.total', label: 'Total CV', dimensions: [] },
    { name: 'synchrony', label: 'Synchrony', diverging: true, dimensions: [species] },
  ],
};
const column = (id, more) => ({ id, text: false, levels: null, ...more });
const held = {
  columns: [
    column('scenario'),
    column('params.d', { edges: [0.01, 1] }),
    column('params.site', { text: true, levels: ['west', 'east', 'north'] }),
    column('status', { text: true }),
    column('cv.total', { poolsUnstable: false }),
    column('synchrony:1', { poolsUnstable: false }),
    column('message', { text: true }),
  ],
  rows: [
    [1, 0.01, 'west', 'ok', 0.001, 0.001, null],
    [2, 0.1, 'east', 'ok', 0.1, 0.5, null],
    [3, 0.5, 'north', 'unstable', 7, null, 'it cycles'],
    [4, 1, 'west', 'ok', 1, 1, null],
    [5, 100, 'east', 'infeasible', null, null, 'Daphnia dies out'],
    [6, 10, 'north', 'ok', 10, 0.25, null],
  ],
};
const view = (changes) => changeView(USUAL_VIEW, changes);
const overview = overviewOf(held, USUAL_VIEW);
const axes = axesOf(outline, overview, null);
const close = (actual, expected) =>
  actual.forEach((value, at) => assert.ok(Math.abs(value - expected[at]) < 1e-12, `${actual} is not ${expected}`));

test('a view survives its link, and the usual one leaves the link empty', () => {
  const chosen = view({
    filters: { status: { among: ['ok'] } },
    columns: ['synchrony:1', 'cv.total'],
    sort: { column: 'cv.total', descending: true },
    page: 2,
    axes: ['cv.total'],
    binned: 'cv.total',
    logarithmic: false,
  });
  assert.deepEqual(viewOf(new URLSearchParams(parametersOf(chosen))), chosen);
  assert.deepEqual(Object.values(parametersOf(USUAL_VIEW)).filter(Boolean), []);
  assert.equal(changeView(chosen, { filters: {} }).page, 0);
});

test('axes have the words of the outline, and a correlation is not put on a log scale unasked', () => {
  assert.deepEqual(
    axes.map(({ label, logarithmic, levels }) => [label, levels ?? logarithmic]),
    [
      ['Dispersal rate', true],
      ['site', ['west', 'east', 'north']],
      ['Status', ['ok', 'infeasible', 'unstable']],
      ['Total CV', true],
      ['Synchrony: Daphnia', false],
    ],
  );
});

test('a brush becomes a filter in round numbers, which is drawn where it was brushed', () => {
  const [rate, site] = axes;
  assert.deepEqual(filterOf(rate, [0.3, 0.7]), { from: 0.147, to: 6.8 });
  const [[low, high]] = stretchesOf(rate, filterOf(rate, [0.3, 0.7]));
  assert.ok(Math.abs(low - 0.3) < 0.002 && Math.abs(high - 0.7) < 0.002);
  assert.deepEqual(filterOf(rate, [0.5, 1]), { from: 1, to: undefined });
  assert.deepEqual(stretchesOf(rate, { from: -5 }), [[0, 1]]);
  assert.deepEqual(filterOf(site, [0.4, 0.9]), { among: ['east', 'north'] });
  assert.equal(stretchesOf(site, { among: ['west', 'north'] }).length, 2);
});

test('a bin counts every status, but averages only what is ok', () => {
  const [low, high] = overview.variables[0].bins;
  assert.deepEqual([low.statuses, low.range, low.count], [[2, 0, 1, 0], [0.01, 0.5], 2]);
  assert.deepEqual(high.statuses, [2, 1, 0, 0]);
  close(high.values, [5.5, Math.sqrt(40.5)]);

  const [byRate] = binnedOf(overview, axes);
  const { mean, low: below, high: above } = byRate.points[0];
  close([mean, below, above], [0.01, 0.01 / 10 ** Math.SQRT2, 0.01 * 10 ** Math.SQRT2]);
  assert.equal(byRate.notOk, 0.5);
});

test('a filter holds on a column that is not shown', () => {
  const chosen = view({
    filters: { 'synchrony:1': { from: 0.25 } },
    columns: ['cv.total'],
    axes: ['cv.total'],
    sort: { column: 'cv.total', descending: true },
  });
  assert.deepEqual(
    tablePageOf(held, chosen).rows.map((row) => [row[0], row[4]]),
    [
      [6, 10],
      [4, 1],
      [2, 0.1],
    ],
  );
  const { passed, lines, otherLines, extents } = overviewOf(held, chosen);
  assert.deepEqual([passed, lines.length, otherLines.length, extents[1]], [3, 3, 3, [0.01, 100]]);
});

test('a figure says when it is of a part', () => {
  const answer = { value: { read: 4, passed: 2 }, filters: { 'params.d': { to: 1 } }, whyPartial: 'a sample' };
  assert.deepEqual(figureNotes(outline, answer), [
    'This covers only 4 of the 6 scenarios: a sample.',
    'Filters: Dispersal rate ≤ 1.',
  ]);
  assert.deepEqual(figureNotes(outline, { value: { read: 6, passed: 6 }, filters: {} }), []);
});
