import assert from 'node:assert/strict';
import { test } from 'node:test';
import { crossingRows } from '../../main/resources/META-INF/resources/summary/crossingRows.js';
import { abridge, sortNotes, splitWarnings } from '../../main/resources/META-INF/resources/summary/noteOrder.js';
import {
  columnAt,
  crossable,
  indicesOf,
  pageWith,
  usualCrossings,
} from '../../main/resources/META-INF/resources/summary/questions.js';
import { sensitivityRecipe } from '../../main/resources/META-INF/resources/summary/sensitivityBars.js';
import { sensitivityNotes, whyNoIndices } from '../../main/resources/META-INF/resources/summary/sensitivityNotes.js';

const axis = (name, values, more = {}) => ({
  name,
  label: name.toUpperCase(),
  size: values.length,
  numeric: typeof values[0] === 'number',
  values: typeof values[0] === 'number' ? values : null,
  indices: values.map((_, index) => index),
  labels: values.map(String),
  ...more,
});
const biomass = { name: 'biomass', dimensions: [axis('patch', ['Mill', 'Fen']), axis('species', ['A', 'B', 'C'])] };
const synchrony = { name: 'synchrony', diverging: true, dimensions: [axis('species', ['A', 'B', 'C'])] };
const outline = {
  fields: [biomass, synchrony],
  variables: [
    axis('ea', [3, 2, 1]),
    axis('d', [1, 2]),
    axis('one', [1]),
    axis('mixed', [1, 3, 2]),
    axis('who', ['x', 'y']),
    axis('drawn', [1, 2], { sampled: true }),
  ],
  plots: [
    { x: 'ea', y: 'biomass' },
    { x: 'd', y: 'synchrony' },
  ],
};

test('crossings lie along ordered numbers of the grid, and start with a signed plot', () => {
  assert.deepEqual(
    crossable(outline).map(({ name }) => name),
    ['ea', 'd'],
  );
  const { field, variable } = usualCrossings(outline);
  assert.deepEqual([field.name, variable.name], ['synchrony', 'd']);
});

test('a column and its indices give each other, and its page is found', () => {
  assert.deepEqual(indicesOf(biomass, 5), [1, 2]);
  assert.equal(columnAt(biomass, [1, 0]), 3);
  const pages = [0, 2].map((first) => ({ field: 'biomass', first, columns: [{}, {}] }));
  assert.deepEqual(
    [1, 2, 4].map((column) => pageWith(pages, 'biomass', column)?.first),
    [0, 2, undefined],
  );
  assert.equal(pageWith(pages, 'synchrony', 0), undefined);
  assert.equal(pageWith(pages, 'ok', 9), pages[0]);
});

test('a row of crossings names its curve by what varies', () => {
  const crossing = {
    x: 1.5,
    before: 1,
    after: 2,
    rising: false,
    scenario: 7,
    indices: [1, 2],
    values: [3, 2, 1, 3, 'y', 1],
  };
  const { columns, rows } = crossingRows(outline, { field: 'biomass', variable: 'd', crossings: [crossing] });
  assert.deepEqual(Object.fromEntries(columns.map(({ label }, at) => [label, rows[0][at]])), {
    Scenario: 7,
    PATCH: 'Fen',
    SPECIES: 'C',
    'Crosses at D': 1.5,
    Direction: 'down',
    EA: 3,
    MIXED: 3,
    WHO: 'y',
    DRAWN: 1,
    'Grid value below': 1,
    'Grid value above': 2,
  });
});

const sample = { draws: 100, points: 400, replicates: 1, largeNoise: 0 };
const clear = {
  name: 'cv_total',
  basis: 'all',
  points: 400,
  farthest: 0.02,
  ranked: [
    { variable: 'a', first: [0.6, 0.5, 0.7], total: [0.7, 0.6, 0.8] },
    { variable: 'b', first: [0.3, 0.2, 0.4], total: [0.4, 0.3, 0.5] },
  ],
};
const notesOf = (changes, other = {}) =>
  sensitivityNotes({ ...clear, ...changes }, { ...sample, ...other }, (name) => name.toUpperCase()).join(' ');

test('the notes of sensitivity raise a doubt only where there is one', () => {
  assert.doesNotMatch(notesOf({}), /overlap|too narrow|negative|noise|Only/);
  assert.match(notesOf({ basis: 'ok', points: 250 }), /^Only 250 of 400 scenarios .* no total indices/);
  assert.match(notesOf({ farthest: 0.43 }), /One scenario alone makes 43%/);
  assert.match(
    notesOf({ ranked: [clear.ranked[0], { ...clear.ranked[1], total: [0.55, 0.45, 0.65] }] }),
    /of A and B overlap/,
  );
  assert.match(
    notesOf({}, { largeNoise: 3, replicates: 2 }),
    /mean of its 2 replicates.*3 scenarios with too much noise/,
  );
  assert.match(whyNoIndices({ ...clear, basis: 'ok', points: 0 }, sample), /no ok scenario/);
});

test('the table of the bars has no total indices where there are holes', () => {
  const rowsOf = (basis) => sensitivityRecipe({ sensitivity: { ...clear, basis }, labels: ['A', 'B'] }).table.rows;
  assert.deepEqual(
    rowsOf('all').map((row) => row[2]),
    [0.6, 0.7, 0.3, 0.4],
  );
  assert.deepEqual(rowsOf('ok'), [
    ['A', 'First order: alone', 0.6, 0.5, 0.7],
    ['B', 'First order: alone', 0.3, 0.2, 0.4],
  ]);
});

test('a note counts as important unless it is known to be routine, and only lists are cut short', () => {
  const routine = [
    "model.links: columns read (2): 'a' as resource; 'b' as consumer",
    'landscape.patches: the patches, in order (2): Mill; Fen',
  ];
  const important = ['model.links: unlinked species, which are kept (1): Reed', 'something new'];
  assert.deepEqual(sortNotes([routine[0], ...important, routine[1]]), { important, routine });

  assert.match(abridge(`model.links: skipped (60): ${'Daphnia; '.repeat(60)}`), /^.{100,150}Daphnia; …$/);
  const advice = `model: ${'a long note; '.repeat(20)}do this`;
  assert.equal(abridge(advice), advice);
});

test('warnings are told from notes by their start', () => {
  const note = 'model.links: skipped (1): warning: none';
  assert.deepEqual(splitWarnings(['warning: dispersal.kernel: no distances', note]), {
    warnings: ['dispersal.kernel: no distances'],
    others: [note],
  });
});
