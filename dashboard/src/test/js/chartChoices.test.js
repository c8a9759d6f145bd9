import assert from 'node:assert/strict';
import { test } from 'node:test';
import { designOf, heldAxes, placed, plotOf } from '../../main/resources/META-INF/resources/app/chart/design.js';
import { matchOverlay } from '../../main/resources/META-INF/resources/app/chart/matchOverlay.js';
import { parsePlot, plotParameters } from '../../main/resources/META-INF/resources/app/chart/plotParameters.js';

const axis = (name, values) => ({
  name,
  label: name,
  size: values.length,
  indices: [...values.keys()],
  values,
  labels: values.map(String),
});
const species = { ...axis('species', [1, 2]), values: null };
const outline = (variables) => ({
  variables: Object.entries(variables).map(([name, values]) => axis(name, values)),
  fields: [
    { name: 'synchrony', dimensions: [species] },
    { name: 'resilience', dimensions: [] },
  ],
});
const study = outline({ d: [1, 2, 3, 4], ma: [0.1, 0.3, 10] });
const plot = { title: '', x: 'd', y: 'synchrony', colour: 'species', facets: [], where: { ma: 1 }, logarithmic: false };
const design = designOf(study, plot);

test('a plot survives its link', () => {
  const full = { ...plot, title: 'A & B', facets: ['patch', 'ea'], logarithmic: true };
  const parameters = new URLSearchParams(String(plotParameters(full)));
  assert.deepEqual(
    parsePlot((name) => parameters.get(name)),
    full,
  );
});

test('an axis that moves swaps places with the one that was there', () => {
  assert.deepEqual(plotOf(study, placed(design, 0, 'species'), plot), { ...plot, x: 'species', colour: 'd' });
});

test('another output loses the axes that it lacks, and a map takes a spare one', () => {
  assert.deepEqual(plotOf(study, { ...design, field: 'resilience', map: true }, plot), {
    ...plot,
    y: 'ma',
    colour: 'resilience',
    where: {},
  });
});

test('an overlay is held at the same value, not at the same index', () => {
  const other = outline({ ma: [0.1 + 0.2, 1], d: [1, 5] });
  assert.deepEqual(matchOverlay(plot, study, other), { plot: { ...plot, where: { ma: 0 } }, note: '' });
});

test('an overlay without the value or the axis is left out, with the reason', () => {
  assert.deepEqual(matchOverlay(plot, study, outline({ d: [1], ma: [0.1, 0.31] })), {
    plot: null,
    note: 'The overlay is not shown: no match was found in it for ma = 0.3.',
  });
  assert.match(matchOverlay(plot, study, outline({ ma: [0.3] })).note, /not shown: it does not vary d/);
});

test('variables that only one sweep has are pointed out', () => {
  const { note } = matchOverlay(plot, study, outline({ d: [1], ea: [7, 8] }));
  assert.equal(note, 'The overlay does not vary ma. The overlay is held at ea = 7.');
});

test('a sampled variable is only ever x, and otherwise its points are held together', () => {
  const sampled = (name) => ({ ...axis(name, [1, 2, 3, 4, 5]), sampled: true });
  const table = { ...study, variables: [sampled('ea'), sampled('g'), study.variables[0]], points: sampled('_point') };
  const scatter = plotOf(table, { field: 'synchrony', map: false, places: ['ea', 'g', '_point', 'species'] }, plot);
  const curves = plotOf(table, { field: 'synchrony', map: false, places: ['d', 'species', 'ea', ''] }, plot);
  const held = (shown) => heldAxes(table, shown).map(({ name }) => name);

  assert.deepEqual([scatter.x, scatter.colour, scatter.facets, held(scatter)], ['ea', '', ['species'], ['d']]);
  assert.deepEqual([curves.facets, held(curves)], [[], ['_point']]);
  assert.equal(plotOf(table, { field: 'resilience', map: true, places: ['ea', '', '', ''] }, plot).y, 'resilience');
});
