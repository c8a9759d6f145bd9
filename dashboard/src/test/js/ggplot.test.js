// Runs the code of "Data and code" in R, and compares what ggplot2 draws with the numbers that it was given.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { before, describe, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { curvesRecipe } from '../../main/resources/META-INF/resources/charts/code/curvesRecipe.js';
import { dotsRecipe } from '../../main/resources/META-INF/resources/charts/code/dotsRecipe.js';
import { landscapeRecipe } from '../../main/resources/META-INF/resources/charts/code/landscapeRecipe.js';
import { mapRecipe } from '../../main/resources/META-INF/resources/charts/code/mapRecipe.js';
import { seriesStyles } from '../../main/resources/META-INF/resources/charts/seriesKeys.js';
import { traceCurves } from '../../main/resources/META-INF/resources/charts/traces.js';
import { toCsv } from '../../main/resources/META-INF/resources/charts/code/csv.js';
import { ggplotScript } from '../../main/resources/META-INF/resources/charts/code/ggplot.js';
import { speciesColour } from '../../main/resources/META-INF/resources/charts/colours.js';

const FOLDER = fileURLToPath(new URL('../../../target/ggplot/', import.meta.url));
const RUNNER = fileURLToPath(new URL('../r/drawn.R', import.meta.url));
const hasR = spawnSync('Rscript', ['-e', 'find.package(c("ggplot2", "jsonlite"))']).status === 0;
const skip = !hasR && process.env.CI !== 'true' && 'it needs R with ggplot2 and jsonlite';

const NAMES = [
  'NA',
  '007',
  'T',
  'a "b", c',
  "it's `x`",
  'back\\slash\\',
  'two\nlines',
  ' padded ',
  '=1+1',
  "'=1+1",
  '-x',
];
NAMES.push('Gädda 鱼 🐟', '"); stop("run', '#1; $x {y} %s');

function axis(name, levels, more = {}) {
  const numeric = typeof levels[0] === 'number';
  const listed = { indices: [...levels.keys()], values: numeric ? levels : null, labels: levels.map(String) };
  return {
    name,
    label: `The ${name}`,
    size: levels.length,
    numeric,
    logarithmic: false,
    sampled: false,
    ...listed,
    ...more,
  };
}

function panel(values, more = {}) {
  const status = values.map((row) => 'o'.repeat(row.length));
  const scenario = values.map((row) => row.map((_, x) => x + 1));
  return { values, status, scenario, sd: null, ok: null, times: null, ...more };
}

function chart(more, field = {}) {
  return {
    ...{ kind: 'curves', title: '', x: axis('d', [1, 2, 3, 4]), series: null, facets: [], fixed: [] },
    ...{ field: { name: 'cv', label: 'CV', diverging: false, logarithmic: false, ...field }, replicates: 1 },
    ...more,
  };
}

function looksOf(shown, other) {
  const { levels } = traceCurves(shown, other);
  const styles = seriesStyles(shown, levels, {
    system: { species: [], groups: [], web: null },
    view: { find: 'Pond 12' },
  });
  return { levels, styles, marked: shown.x.size <= 25 };
}

const chartRecipe = (shown, sweeps = {}) =>
  shown.kind === 'map' ? mapRecipe(shown, sweeps) : curvesRecipe(shown, sweeps, looksOf(shown, sweeps.overlay?.chart));

const count = (length, make) => Array.from({ length }, (_, index) => make(index));
const column = (layer, name) => layer.map((row) => row[name]);
function assertNear(actual, expected) {
  assert.equal(actual.length, expected.length);
  expected.forEach((value, index) => {
    if (value === null) assert.equal(actual[index], null);
    else assert.ok(Math.abs(actual[index] - value) < 1e-12, `${actual} is not ${expected}`);
  });
}

describe('in R', { skip }, () => {
  const recipes = [];
  let drawn;
  function figure(name, recipe, check) {
    const script = `figure-${recipes.push(recipe)}.R`;
    test(name, () => {
      assert.equal(drawn[script].error, undefined);
      assert.deepEqual(drawn[script].warnings, []);
      check(drawn[script]);
    });
  }
  before(() => {
    rmSync(FOLDER, { recursive: true, force: true });
    mkdirSync(FOLDER, { recursive: true });
    recipes.forEach((recipe, index) => {
      const stem = `figure-${index + 1}`;
      writeFileSync(`${FOLDER}${stem}.csv`, toCsv(recipe.table));
      writeFileSync(`${FOLDER}${stem}.R`, ggplotScript(recipe, stem));
    });
    // The locale with the fewest letters is the hardest on names.
    execFileSync('Rscript', [RUNNER, FOLDER], { env: { ...process.env, LC_ALL: 'C' } });
    drawn = JSON.parse(readFileSync(`${FOLDER}drawn.json`, 'utf8'));
  });

  const grid = (base) => [0, 1].map((row) => count(4, (x) => base + 10 * row + x));
  figure(
    'curves have their numbers, panels and colours',
    chartRecipe(
      chart({
        x: axis('d', [0.001, 0.1, 10, 1000], { logarithmic: true }),
        series: axis('species', ['Roach', 'Pike'], { label: 'Species' }),
        facets: [axis('ea', [2, 0.1]), axis('ma', [1, 10])],
        panels: [100, 200, 300, 400].map((base) => panel(grid(base))),
      }),
    ),
    ({ layers: [lines], panels, keys, titles }) => {
      const third = lines.filter(({ PANEL }) => PANEL === '3');
      assertNear(column(third, 'x'), [-3, -1, 1, 3, -3, -1, 1, 3]);
      assert.deepEqual(column(third, 'y'), grid(300).flat());
      assert.deepEqual([third[0].colour, third[4].colour], [speciesColour(0), speciesColour(1)]);
      assert.deepEqual([panels[2].ea, panels[2].ma, panels[2].ROW], ['The ea = 0.1', 'The ma = 1', 2]);
      assert.deepEqual(keys.colour, ['Roach', 'Pike']);
      assert.deepEqual([titles.x, titles.y, titles.title], ['The d', 'CV', 'CV']);
    },
  );

  figure(
    'replicates have error bars, and a log scale leaves out what it cannot show',
    chartRecipe(
      chart(
        { replicates: 5, panels: [panel([[100, 0, 10, null]], { sd: [[90, 1, 20, null]], status: ['ooou'] })] },
        { logarithmic: true },
      ),
    ),
    ({ layers: [bars, line, , marks], keys }) => {
      assertNear(column(line, 'y'), [2, null, 1, null]);
      assertNear(column(bars, 'ymax'), [Math.log10(190), null, Math.log10(30), null]);
      assertNear([bars[0].ymin], [1]);
      assert.deepEqual([column(marks, 'x'), keys.fill], [[4], ['unstable']]);
    },
  );

  const long = count(30, (x) => (x === 10 ? null : x));
  figure(
    'long curves have bands, and run along their own times',
    chartRecipe(
      chart({
        x: axis(
          'time',
          count(30, (x) => x + 1),
          { labels: count(30, (x) => `Point ${x + 1}`) },
        ),
        series: axis('ma', [10, 1 / 3]),
        replicates: 2,
        panels: [
          panel([long, long], {
            sd: [long.map(() => 0.5), long.map(() => 2)],
            times: [count(30, (x) => x / 2), count(30, (x) => 3 * x)],
            status: ['o'.repeat(30), `${'o'.repeat(10)}i${'o'.repeat(19)}`],
          }),
        ],
      }),
    ),
    ({ layers: [bands, lines], keys }) => {
      assert.deepEqual(column(lines, 'x'), [...count(30, (x) => x / 2), ...count(30, (x) => 3 * x)]);
      assert.deepEqual(column(bands.slice(39, 42), 'ymin'), [7, null, 9]);
      assert.deepEqual([bands[0].fill, bands[30].fill], [lines[0].colour, lines[30].colour]);
      assert.deepEqual([keys.colour, keys.fill], [['10', '0.333333'], ['infeasible']]);
    },
  );

  const faceted = (values, ...rows) => chart({ facets: [axis('ea', values)], panels: rows.map((row) => panel([row])) });
  figure(
    'an overlay is dashed, in the panel of the same value',
    chartRecipe(faceted([1, 2], [1, 1, 1, 1], [2, 2, 2, 2]), {
      name: 'Lake',
      overlay: { name: 'Lake', chart: faceted([2, 3], [5, 6, 7, 8], [9, 9, 9, 9]) },
    }),
    ({ layers: [lines], keys, panels }) => {
      const dashed = lines.filter(({ linetype }) => linetype === 'dashed');
      assert.deepEqual(
        dashed.map(({ PANEL, y }) => `${PANEL}: ${y}`),
        ['2: 5', '2: 6', '2: 7', '2: 8'],
      );
      assert.deepEqual([panels.length, keys.linetype], [2, ['Lake', 'Lake (overlay)']]);
    },
  );

  figure(
    'a sample is points that nothing joins',
    chartRecipe(chart({ x: axis('d', [0.7, 0.2, 0.9, 0.4], { sampled: true }), panels: [panel([[1, 2, 3, 4]])] })),
    ({ layers }) => {
      assert.equal(layers.length, 1);
      assert.deepEqual(layers[0].map(({ x, y, shape }) => [x, y, shape])[1], [0.2, 2, 19]);
    },
  );

  figure(
    'a sample laid over a grid is not joined either',
    chartRecipe(chart({ panels: [panel([[1, 2, 3, 4]])] }), {
      name: 'Grid',
      overlay: {
        name: 'Sample',
        chart: chart({ x: axis('d', [1.5, 2.5], { sampled: true }), panels: [panel([[8, 9]])] }),
      },
    }),
    ({ layers: [line, points] }) =>
      assert.deepEqual(
        [column(line, 'y'), column(points, 'y')],
        [
          [1, 2, 3, 4],
          [1, 2, 3, 4, 8, 9],
        ],
      ),
  );

  const ponds = count(20, (pond) => `Pond ${pond + 1}`);
  figure(
    'many curves stay apart, though they share their colours',
    chartRecipe(
      chart({
        series: axis('patch', ponds, { dimension: true }),
        panels: [panel(ponds.map((_, at) => [at, 1, 2, 3]))],
      }),
    ),
    ({ layers: [lines], keys }) => {
      assert.equal(new Set(column(lines, 'group')).size, 20);
      assert.deepEqual(keys.colour, ['Pond 12', 'The others']);
      assert.equal(lines.filter(({ colour }) => colour === lines.find(({ y }) => y === 11).colour).length, 4);
    },
  );

  const byName = chart({
    x: axis('species', ['Algae', 'Pike', 'Roach']),
    series: axis('d', [1, 2]),
    replicates: 3,
    panels: [
      panel(
        [
          [1, 5, 3],
          [2, 6, null],
        ],
        {
          sd: [
            [0.5, 1, 2],
            [1, 1, null],
          ],
          status: ['ooo', 'ooi'],
        },
      ),
    ],
  });
  figure(
    'dots are ranked from the top, with their spreads beside each other',
    dotsRecipe(
      byName,
      {},
      looksOf(byName),
      ['Pike', 'Roach', 'Algae'].map((name) => ({ name })),
    ),
    ({ layers: [spreads, dots, marks], y }) => {
      const placed = (layer, side) => layer.filter((row) => row[side] !== null).toSorted((a, b) => b.y - a.y);
      assert.deepEqual(y.labels, ['Algae', 'Roach', 'Pike']);
      assert.deepEqual(column(placed(dots, 'x'), 'x'), [6, 5, 3, 2, 1]);
      assert.deepEqual(column(placed(spreads, 'xmax'), 'xmax'), [7, 6, 5, 3, 1.5]);
      assertNear(column(placed(spreads, 'xmax'), 'y'), column(placed(dots, 'x'), 'y'));
      assert.deepEqual(column(marks, 'y'), [2]);
    },
  );

  const reaches = ['Spring', 'Mouth'];
  figure(
    'a landscape has its routes in every panel, with arrows halfway along',
    landscapeRecipe(
      chart(
        {
          x: axis('patch', reaches),
          series: axis('d', [1, 2]),
          facets: [axis('ea', [1]), axis('ma', [1])],
          panels: [
            panel([
              [0.5, 1],
              [1.5, 1],
            ]),
          ],
        },
        { ratio: true },
      ),
      {
        landscape: { links: [[0, 1]], directed: true },
        ...{
          names: reaches,
          places: [
            [0, 0],
            [4, 2],
          ],
          x: { min: -1, max: 5 },
          y: { min: -1, max: 3 },
          shape: 1,
          named: false,
        },
      },
    ),
    ({ layers: [routes, arrows, patches], panels }) => {
      assert.deepEqual(column(panels, 'd'), ['The d = 1', 'The d = 2']);
      assert.deepEqual(
        [column(routes, 'xend'), column(arrows, 'xend'), column(arrows, 'yend')],
        [
          [4, 4],
          [2, 2],
          [1, 1],
        ],
      );
      assert.deepEqual(column(patches, 'fill'), ['#2166AC', '#F7F7F7', '#B2182B', '#F7F7F7']);
    },
  );

  const nothing = { status: ['..ii', 'ii..'] };
  for (const kind of ['curves', 'map']) {
    const empty = chart(
      {
        kind,
        series: axis('ea', [1, 2]),
        panels: [
          panel(
            count(2, () => Array(4).fill(null)),
            nothing,
          ),
        ],
      },
      { logarithmic: true },
    );
    figure(`${kind} without any number yet`, chartRecipe(empty), ({ layers }) => assert.equal(layers.at(-1).length, 4));
  }

  const ten = count(10, (x) => x);
  figure(
    'a map is coloured around zero, and marks what is not ok',
    chartRecipe(
      chart(
        {
          kind: 'map',
          x: axis(
            'd',
            ten.map((x) => 10 ** x),
            { logarithmic: true },
          ),
          series: axis('ea', [5, 1]),
          panels: [
            panel([ten.map(() => 0), [-2, 2, null, ...ten.slice(3).fill(1)]], { status: ['oooooooooo', 'ooiooooooo'] }),
          ],
        },
        { diverging: true },
      ),
    ),
    ({ layers: [tiles, marks], y }) => {
      const fillAt = (x, row) => tiles.find((tile) => tile.x === x && tile.y === row).fill;
      assert.deepEqual(y.labels, ['1', '5']);
      assert.deepEqual(
        [fillAt(0, 1), fillAt(1, 1), fillAt(2, 1), fillAt(0, 2)],
        ['#2166AC', '#B2182B', 'transparent', '#F7F7F7'],
      );
      assert.deepEqual(
        marks.map(({ x, y }) => [x, y]),
        [[2, 1]],
      );
    },
  );

  const uneven = [0, 1, 2, 3, 4, 5, 6, 8, 20];
  figure(
    'uneven cells reach halfway to their neighbours',
    chartRecipe(
      chart({ kind: 'map', x: axis('d', uneven), series: axis('ea', [1, 5]), panels: [panel([uneven, uneven])] }),
    ),
    ({ layers: [, cells], y }) => {
      assert.deepEqual(y.labels, ['1', '5']);
      const edges = ({ xmin, xmax, ymin, ymax }) => [xmin, xmax, ymin, ymax];
      assert.deepEqual(edges(cells[7]), [7, 14, 0.5, 1.5]);
      assert.deepEqual(edges(cells[17]), [14, 26, 1.5, 2.5]);
    },
  );

  const web = {
    columns: ['kind', 'name', 'x', 'y', 'to x', 'to y', 'cv'],
    rows: [
      ['node', 'Algae', 0, 1, null, null, 1],
      ['node', 'Pike', 2, 3, null, null, 50],
      ['link', null, 0, 1, 2, 3, null],
    ],
  };
  figure(
    'layers take their own rows, and limits clip without dropping',
    {
      table: web,
      equal: true,
      layers: [
        { geom: 'segment', aes: { x: 'x', y: 'y', xend: 'to x', yend: 'to y' }, where: { kind: 'link' }, arrow: true },
        { geom: 'point', aes: { x: 'x', y: 'y', colour: 'cv', size: 'cv' }, where: { kind: 'node' } },
        {
          geom: 'text',
          aes: { x: 'x', y: 'y', label: 'name' },
          where: { kind: ['node'] },
          set: { colour: 'rgb(255,0,16)' },
        },
        { geom: 'abline', set: { slope: 2, intercept: 0 } },
      ],
      scales: {
        colour: { palette: ['#000', '#fff'], limits: [1, 4] },
        size: { limits: [1, 4], range: [2, 5] },
        x: { hidden: true },
      },
    },
    ({ layers: [links, nodes, names, line], x }) => {
      assert.deepEqual(
        links.map(({ x, y, xend, yend }) => [x, y, xend, yend]),
        [[0, 1, 2, 3]],
      );
      assert.deepEqual(
        nodes.map(({ colour, size }) => `${colour} ${size}`),
        ['#000000 2', '#FFFFFF 5'],
      );
      assert.deepEqual(
        names.map(({ label, colour }) => `${label} ${colour}`),
        ['Algae #ff0010', 'Pike #ff0010'],
      );
      assert.deepEqual([line[0].slope, x.labels], [2, []]);
    },
  );

  figure(
    'bars stand side by side, with the first level on top',
    {
      table: {
        columns: ['variable', 'index', 'value', 'low', 'high'],
        rows: [
          ['a', 'first', 0.1, 0, 0.2],
          ['a', 'total', 0.3, 0.2, 0.4],
          ['b', 'first', 0.6, 0.5, 0.7],
          ['b', 'total', 0.8, 0.7, 0.9],
        ],
      },
      levels: { variable: ['b', 'a'] },
      layers: [
        { geom: 'col', aes: { x: 'value', y: 'variable', fill: 'index' }, set: { width: 0.8 }, dodge: 0.8 },
        { geom: 'linerange', aes: { xmin: 'low', xmax: 'high', y: 'variable', group: 'index' }, dodge: 0.8 },
        { geom: 'vline', set: { xintercept: 0 } },
        { geom: 'path', aes: { x: 'value', y: 'variable', group: ['index'] } },
      ],
      scales: { y: { reverse: true }, x: { limits: [0, 0.5] } },
    },
    ({ layers: [bars, intervals, zero, paths], y }) => {
      const rising = (layer) => layer.toSorted((a, b) => a.y - b.y);
      assert.deepEqual(y.labels, ['a', 'b']);
      assert.deepEqual(column(rising(bars), 'xmax'), [0.1, 0.3, 0.6, 0.8]);
      assertNear(column(rising(intervals), 'y'), [0.8, 1.2, 1.8, 2.2]);
      assert.deepEqual(column(rising(intervals), 'xmin'), [0, 0.2, 0.5, 0.7]);
      assert.deepEqual([zero[0].xintercept, column(paths, 'group')], [0, [1, 2, 1, 2]]);
    },
  );

  const [named, valued] = ['=na"me\n`é`', 'data'];
  figure(
    'any name comes out as it went in',
    {
      table: {
        columns: [named, valued, 'if', '1 x', '1_x', 'NA'],
        rows: NAMES.map((name, at) => [name, at, name, name, 1, 2]),
      },
      title: NAMES[12],
      layers: [
        { geom: 'point', aes: { x: valued, y: named, colour: 'if' } },
        { geom: 'text', aes: { x: valued, y: named, label: '1 x' }, where: { if: NAMES.slice(1) } },
      ],
      scales: { colour: { values: NAMES.map((_, at) => `rgb(0,0,${16 + at})`) } },
    },
    ({ layers: [points, texts], y, keys, titles }) => {
      assert.deepEqual([y.labels, keys.colour, column(texts, 'label')], [NAMES, NAMES, NAMES.slice(1)]);
      assert.deepEqual(
        points.map(({ x, y, colour }) => [x, y, colour]),
        NAMES.map((_, at) => [at, at + 1, `#0000${(16 + at).toString(16)}`]),
      );
      assert.deepEqual([titles.y, titles.x, titles.title], [named, valued, NAMES[12]]);
    },
  );

  const plain = ['NA', '007', 'Gädda 鱼', '1e3'];
  figure(
    'categories are not joined, and are not read as numbers or as missing',
    chartRecipe(chart({ x: axis('species', plain), panels: [panel([[4, 3, 2, 1]])] })),
    ({ layers, x }) => assert.deepEqual([layers.length, x.labels, column(layers[0], 'y')], [1, plain, [4, 3, 2, 1]]),
  );
});

test('a spreadsheet takes no name for a formula, and a missing number is an empty cell', () => {
  const table = {
    columns: ['@name', 'cv'],
    rows: [
      ['=1+1', -1],
      ['a;b', NaN],
      [null, 1e-7],
    ],
  };
  assert.equal(toCsv(table), `'@name,cv\n'=1+1,-1\n"a;b",\n,1e-7\n`);
});

test('a recipe that names no column of its table is refused', () => {
  const recipe = { table: { columns: ['a'], rows: [[1]] }, layers: [{ geom: 'point', aes: { x: 'a', y: 'b' } }] };
  assert.throws(() => ggplotScript(recipe, 'figure'), /no column “b”/);
});
