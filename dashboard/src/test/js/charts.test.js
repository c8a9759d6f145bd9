import assert from 'node:assert/strict';
import { test } from 'node:test';
import { levelStyle, speciesColour } from '../../main/resources/META-INF/resources/charts/colours.js';
import { cellAxis } from '../../main/resources/META-INF/resources/charts/map.js';
import { caption, describePoint, whyEmpty } from '../../main/resources/META-INF/resources/charts/reading.js';
import { timesCovered, traceCurves } from '../../main/resources/META-INF/resources/charts/traces.js';
import { patchPlaces, trophicLevels } from '../../main/resources/META-INF/resources/charts/webLayout.js';

function variable(name, values, more = {}) {
  const listed = { indices: [...values.keys()], values, labels: values.map(String) };
  return { name, label: name, size: values.length, numeric: true, logarithmic: false, ...listed, ...more };
}

function panel(values, status = values.map((row) => 'o'.repeat(row.length))) {
  return { values, status, scenario: values.map((row) => row.map((_, x) => x + 1)), sd: null, ok: null, times: null };
}

function chart(more) {
  const field = { name: 'biomass', label: 'Biomass', diverging: false, logarithmic: false };
  const x = variable('d', [1, 2, 3, 4]);
  return { kind: 'curves', field, x, series: null, facets: [], fixed: [], replicates: 1, complete: true, ...more };
}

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

test('a species keeps its colour when others are left out', () => {
  const thinned = { name: 'species', label: 'Species', size: 9, indices: [0, 4, 8], values: null };
  assert.equal(levelStyle(thinned, 1).colour, speciesColour(4));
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
    patchPlaces({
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

test('a map has north at the top, and one scale in both directions', () => {
  const places = [
    [100, 50],
    [500, 50],
    [300, 250],
  ];
  assert.deepEqual(patchPlaces({ patches: 3, links: [], places }).map(String), ['0,0.75', '1,0.75', '0.5,0.25']);
});

test('a river runs down to its outlet, unless it has a loop', () => {
  const fork = [
    [0, 2],
    [1, 2],
    [2, 3],
  ];
  const drawn = (links) => patchPlaces({ patches: 4, links, directed: true }).map(String);
  assert.deepEqual(drawn(fork), ['0,0', '1,0', '0.5,0.5', '0.5,1']);
  assert.deepEqual(drawn([...fork, [3, 0]]), patchPlaces({ patches: 4, links: [] }).map(String));
});
