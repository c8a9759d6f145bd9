import assert from 'node:assert/strict';
import { test } from 'node:test';
import { levelStyle, speciesColour } from '../../main/resources/META-INF/resources/charts/colours.js';
import { cellAxis } from '../../main/resources/META-INF/resources/charts/heatMap.js';
import {
  caption,
  describePoint,
  sliceHints,
  whyEmpty,
} from '../../main/resources/META-INF/resources/charts/reading.js';
import { timesCovered, traceCurves } from '../../main/resources/META-INF/resources/charts/traces.js';
import { trophicLevels } from '../../main/resources/META-INF/resources/charts/webLayout.js';
import { mapLayout, schematicPlaces } from '../../main/resources/META-INF/resources/charts/landscapeLayout.js';
import { flatness } from '../../main/resources/META-INF/resources/charts/curves.js';
import { chart, panel, variable } from './chartData.js';

test('a curve runs from left to right, whatever the order of the sweep', () => {
  const { panels } = traceCurves(chart({ x: variable('d', [3, 1, 4, 2]), panels: [panel([[30, 10, 40, 20]])] }));
  assert.deepEqual(
    panels[0][0].points.map(({ value }) => value),
    [10, 20, 30, 40],
  );
});

test('a second sweep is matched by the values of its facets and series', () => {
  const flat = (...values) => panel(values.map((value) => Array(4).fill(value)));
  const first = chart({ series: variable('ma', [1]), facets: [variable('ea', [1, 2])], panels: [flat(1), flat(2)] });
  const second = chart({
    series: variable('ma', [5, 1]),
    facets: [variable('ea', [2, 3])],
    panels: [flat(7, 8), flat(9, 9)],
  });
  const [alone, shared] = traceCurves(first, second).panels;
  assert.equal(alone.length, 1);
  assert.deepEqual(
    shared.map(({ label, points }) => `${label}: ${points[0].value}`),
    ['ma = 1: 2', 'ma = 5: 7', 'ma = 1: 8'],
  );
  assert.equal(shared[2].colour, shared[0].colour);
  assert.notEqual(shared[1].colour, shared[0].colour);
});

test('curves of a long list of species do not repeat a colour', () => {
  const thinned = { name: 'species', label: 'Species', size: 25, indices: [0, 12, 24], values: null };
  assert.deepEqual(
    [0, 1, 2].map((at) => levelStyle(thinned, at).colour),
    [0, 1, 2].map(speciesColour),
  );
});

test('flat curves say so, and whether they only look it', () => {
  const said = (rows) => {
    const curves = chart({ series: variable('ma', [1, 2]), panels: [panel(rows)] });
    const { panels, y } = traceCurves(curves);
    return flatness(curves, panels.flat(), y).join();
  };
  assert.match(
    said([
      [1, 1, 1 + 1e-15, 1],
      [9, 9, 9, 9],
    ]),
    /does not change with d/,
  );
  assert.match(
    said([
      [1, 1, 1.002, 1],
      [9, 9, 9, 9],
    ]),
    /look flat: none changes by more than 0.002/,
  );
  assert.equal(
    said([
      [1, 1, 2, 1],
      [9, 9, 9, 9],
    ]),
    '',
  );
});

test('a chart says how little of its sweep it shows', () => {
  const fixed = [
    { name: 'ea', label: 'Gain', dimension: false, size: 100 },
    { name: 'ma', label: 'ma', dimension: false, size: 30 },
    { name: 'patch', label: 'Patch', dimension: true, size: 2 },
  ];
  assert.deepEqual(sliceHints(chart({ fixed })), ['One of 3,000 slices of the sweep: it holds Gain and ma fixed.']);
  assert.deepEqual(sliceHints(chart({ fixed: fixed.slice(2) })), []);
});

test('an axis of weak correlations is magnified, but not one of rounding errors', () => {
  const top = (values) =>
    traceCurves(chart({ field: { correlation: true, diverging: true }, panels: [panel([values])] }))
      .y.ticks(5)
      .at(-1).at;
  assert.equal(top([0.1, 0.7, 0.2, 0]), 1);
  assert.equal(top([0.01, 0.07, 0.02, 0]), 0.1);
  assert.equal(top([1e-17, -1e-17, 0, 0]), 0.01);
});

test('curves that hide each other are found', () => {
  const rows = [
    [1, 2, 3, 4],
    [1, 20, 30, 40],
    [1, 2, 3, 4],
  ];
  const { panels } = traceCurves(chart({ series: variable('ma', [1, 2, 3]), panels: [panel(rows)] }));
  assert.deepEqual(timesCovered(panels[0], Number), [1, 0, 0]);
});

test('the caption says what the picture leaves out', () => {
  const partial = chart({
    field: { label: 'CV', logarithmic: true },
    x: variable('d', [1, 2, 3, 4], { size: 4000 }),
    replicates: 10,
    complete: false,
    panels: [{ ...panel([[2, 0, null, null]], ['ooo.']), ok: [[7, 10, 10, 0]] }],
  });
  assert.deepEqual(caption(partial), [
    'Mean ± standard deviation of the ok replicates (as few as 7 of 10), where defined.',
    'Shows 4 of the 4,000 values of d.',
    'A log scale cannot show 1 value of zero or less.',
    'The output is undefined at 1 point.',
    'Incomplete: results for 3 of 4 points.',
  ]);
});

test('an empty chart says why', () => {
  const why = (status) => whyEmpty(chart({ panels: [panel([[null, null, null, null]], [status])] }));
  assert.equal(why('....'), 'No results for this chart yet.');
  assert.equal(why('iu..'), 'No scenario here is ok so far.');
  assert.equal(why('oooo'), 'This output is undefined in these scenarios.');
  assert.equal(whyEmpty(chart({ panels: [panel([[1, null, null, null]])] })), '');
});

test('a point without a value tells its status', () => {
  const gap = panel([[1, null, 3, 4]], ['oioo']);
  assert.deepEqual(describePoint(chart({}), gap, 0, 1), ['The scenario is infeasible', 'd = 2']);
});

test('the cells of a map are sorted, and reach halfway to their neighbours', () => {
  const { order, edges } = cellAxis(variable('d', [12, 0, 1, 2, 3, 4, 5, 6, 8]));
  assert.deepEqual(order, [1, 2, 3, 4, 5, 6, 7, 8, 0]);
  assert.deepEqual(edges.slice(-4), [5.5, 7, 10, 14]);
});

test('an omnivore stands between levels, and cannibalism does not raise it', () => {
  assert.deepEqual(
    trophicLevels({
      species: 3,
      links: [
        [2, 1],
        [2, 0],
        [1, 0],
        [0, 0],
      ],
    }),
    [2.5, 2, 1],
  );
});

test('a lattice is drawn as one', () => {
  assert.deepEqual(
    schematicPlaces({
      patches: 4,
      links: [
        [0, 1],
        [2, 3],
        [0, 2],
        [1, 3],
      ],
    }).map(String),
    ['0,0', '1,0', '0,1', '1,1'],
  );
});

test('a step east on a map is as long as one north, also in degrees', () => {
  const places = [
    [10, 59],
    [16, 59],
    [13, 61],
  ];
  for (const [geographic, east] of [
    [false, 1],
    [true, 0.5],
  ]) {
    const { x, y, shape } = mapLayout({ patches: 3, links: [], places, geographic }, null);
    assert.ok(Math.abs((y.max - y.min) / (shape * (x.max - x.min)) - east) < 1e-12);
    assert.ok(x.min < 10 && x.max > 16 && y.min < 59 && y.max > 61);
  }
});

test('patches in a line, or all in one place, still get a map', () => {
  for (const places of [
    [
      [0, 5],
      [1, 5],
      [2, 5],
    ],
    [
      [3, 3],
      [3, 3],
      [3, 3],
    ],
  ]) {
    const { x, y, shape } = mapLayout({ patches: 3, links: [], places }, null);
    assert.ok(x.max > x.min && y.max > y.min && shape >= 0.39);
  }
});

test('a river runs down to its outlet, unless it has a loop', () => {
  const fork = [
    [0, 2],
    [1, 2],
    [2, 3],
  ];
  const drawn = (links) => schematicPlaces({ patches: 4, links, directed: true }).map(String);
  assert.deepEqual(drawn(fork), ['0,0', '1,0', '0.5,0.5', '0.5,1']);
  assert.deepEqual(drawn([...fork, [3, 0]]), schematicPlaces({ patches: 4, links: [] }).map(String));
});
