// The recipes of curves, scatter plots and heat maps.
import { describeLevel, nameLevel } from '../format.js';
import { HATCHES } from '../hatching.js';
import { describeFixed, isCorrelation } from '../reading.js';
import { extent } from '../scales.js';
import { traceCurves } from '../traces.js';
import { cellsOf, chartColumns, chartTable, STATUSES } from './chartTable.js';
import { distinct } from './rData.js';

export { cellsOf, chartColumns, chartTable };

/** @import { Axis, Chart } from '../../types.js' */
/** @import { Layer, Recipe, Scale, Table } from './recipe.js' */
/** @typedef {{name?: string, overlay?: {chart: Chart, name: string}}} Sweeps */

const MAX_MARKERS = 25;
/** So few values of a map's axis each get an equal band and a tick of their own. */
const MAX_BANDS = 8;
/** @type {Record<string, number>} R's numbers for the symbols of ECharts */
const SHAPES = { circle: 16, triangle: 17, rect: 15, diamond: 18, emptyCircle: 1 };
/** @type {Record<string, number>} and for the marks of scenarios that are not ok, by the letters of their status */
const MARKS = { i: 4, u: 3, f: 8 };

/**
 * A second sweep's curves join the table. Its map is a figure of its own, and only widens the range of the colours.
 * @param {Chart} chart
 * @param {Sweeps} sweeps
 * @returns {Recipe}
 */
export function chartRecipe(chart, sweeps = {}) {
  return chart.kind === 'map' ? mapRecipe(chart, sweeps) : curvesRecipe(chart, sweeps);
}

/**
 * What all recipes of a chart share: its titles, its panels, and its table, with the rows of a second sweep if there is
 * one. The column `sweep` tells them apart.
 * @param {Chart} chart
 * @param {Sweeps} sweeps
 */
export function chartBasis(chart, { name = '', overlay } = {}) {
  const columns = chartColumns(chart);
  let table = chartTable(chart);
  let sweep;
  /** @type {Record<string, (string | number)[]>} */ const levels = {};
  /** @type {Record<string, string[]>} */ const names = {};
  const held = distinct([chart, overlay?.chart ?? chart].map(describeFixed));

  chart.facets.forEach((facet, index) => {
    const column = columns.facets[index];
    const found = categories([facet, overlay?.chart.facets[index]]);
    const own = new Set(categories([facet]).map(({ text }) => text));
    const shown = found.filter(({ text }) => own.has(text));
    levels[column] = shown.map(({ cell }) => cell);
    names[column] = shown.map(({ text }) => nameLevel(facet, text));
  });
  if (overlay) {
    const other = chartTable(overlay.chart);
    const inPanels = other.rows.filter((row) =>
      columns.facets.every((column) => levels[column].some((cell) => cell === row[other.columns.indexOf(column)])),
    );
    const own = name || 'This sweep';
    const second = overlay.name && overlay.name !== own ? overlay.name : `${own} (overlay)`;
    table = stack([own, second], [table, { ...other, rows: inPanels }]);
    sweep = table.columns[0];
  }
  const subtitle = held.length > 1 ? `${name}: ${held[0] || '–'}. ${overlay?.name}: ${held[1] || '–'}.` : held[0];
  const title = chart.title || chart.field.label;
  return { columns: { ...columns, sweep }, recipe: { table, levels, names, facets: columns.facets, title, subtitle } };
}

/**
 * Tables below each other, after a column that names them.
 * @param {string[]} names
 * @param {Table[]} tables
 * @returns {Table}
 */
function stack(names, tables) {
  const columns = distinct(tables.flatMap((table) => table.columns));
  let first = 'sweep';
  while (columns.includes(first)) first += '_';
  const rows = tables.flatMap((table, index) => {
    const places = columns.map((column) => table.columns.indexOf(column));
    return table.rows.map((row) => [names[index], ...places.map((place) => row[place] ?? null)]);
  });
  return { columns: [first, ...columns], rows };
}

/**
 * The values of an axis in one or two sweeps. Numbers are rounded in `text`, unless that would make two of a sweep alike.
 * @param {(Axis | null | undefined)[]} axes
 */
function categories(axes) {
  const found = axes.flatMap((axis) => {
    if (!axis) return [];
    const cells = cellsOf(axis);
    const rounded = cells.map((cell) => (typeof cell === 'number' ? Number(cell.toPrecision(6)) : cell));
    const texts = distinct(rounded).length === distinct(cells).length ? rounded : cells;
    return cells.map((cell, index) => ({ cell, text: String(texts[index]), label: describeLevel(axis, index) }));
  });
  return [...new Map(found.map((category) => [category.cell, category])).values()];
}

/**
 * Makes a column categorical, and returns its levels.
 * @param {ReturnType<typeof chartBasis>['recipe']} recipe
 * @param {string} column
 * @param {(Axis | null | undefined)[]} axes
 * @param {boolean} sorted whether numbers rise
 */
function categorise({ levels, names }, column, axes, sorted) {
  const found = categories(axes);
  if (sorted && found.every(({ cell }) => typeof cell === 'number'))
    found.sort((a, b) => Number(a.cell) - Number(b.cell));
  levels[column] = found.map(({ cell }) => cell);
  names[column] = found.map(({ text }) => text);
  return [...new Map(found.map((category) => [category.text, category])).values()];
}

/**
 * The letters of the statuses, other than ok, that a table has.
 * @param {Table} table
 * @param {string} column
 */
function troubles({ columns, rows }, column) {
  const found = new Set(rows.map((row) => row[columns.indexOf(column)]));
  return Object.keys(MARKS).filter((letter) => found.has(STATUSES[letter]));
}

/** @param {{text: string}[]} levels */
const turnFor = (levels) => (levels.reduce((letters, { text }) => letters + text.length + 2, 0) > 60 ? 45 : 0);

/**
 * @param {Chart} chart
 * @param {Sweeps} sweeps
 * @returns {Recipe}
 */
function curvesRecipe(chart, sweeps) {
  const { columns, recipe } = chartBasis(chart, sweeps);
  const { place, value, series, sd, sweep, status } = columns;
  const other = sweeps.overlay?.chart;
  const traced = traceCurves(chart, other);
  const traces = traced.panels.flat();
  const marked = traces.every(({ points }) => points.length <= MAX_MARKERS);
  const bands = traced.x.banded ? categorise(recipe, place, [chart.x, other?.x], false) : [];
  const joined = !chart.x.sampled && (!bands.length || chart.x.numeric);
  const lonely = traces.some(({ points }) =>
    points.some(({ value }, at) => value !== null && points[at - 1]?.value == null && points[at + 1]?.value == null),
  );
  const styles = (series ? categorise(recipe, series, [chart.series, other?.series], false) : []).map(
    ({ label }) => traced.levels.find((level) => level.label === label) ?? traced.levels[0],
  );
  const colours = styles.map(({ colour }) => colour);

  const groups = [series, sweep].filter((column) => column !== undefined);
  const dodge = bands.length && groups.length ? 0.5 : undefined;
  const spread = sd ?? (other && chartColumns(other).sd);
  const ends = spread && { ymin: { column: value, minus: spread }, ymax: { column: value, plus: spread } };
  const group = bands.length || (sweep && !marked) ? groups : undefined;
  const shape = sweep ?? (marked || !joined ? series : undefined);
  const ribbon = Boolean(ends && joined && !marked && !bands.length);
  const letters = troubles(recipe.table, status);
  const statuses = letters.map((letter) => STATUSES[letter]);
  if (letters.length) recipe.levels[status] = statuses;

  /** @type {(Layer | false | undefined | '')[]} */
  const layers = [
    chart.field.diverging && !chart.field.logarithmic && { geom: 'hline', set: { yintercept: 0, colour: 'grey60' } },
    ribbon && {
      geom: 'ribbon',
      aes: { x: place, ...ends, fill: series, group },
      set: { alpha: 0.16, 'show.legend': false },
    },
    ends &&
      !ribbon &&
      !chart.x.sampled && { geom: 'linerange', aes: { x: place, ...ends, colour: series, group }, dodge },
    joined && { geom: 'line', aes: { x: place, y: value, colour: series, linetype: sweep, group }, dodge },
    (marked || lonely || !joined) && {
      geom: 'point',
      aes: { x: place, y: value, colour: series, shape, group },
      set: marked || bands.length ? {} : { size: 0.8, alpha: joined ? 1 : 0.55 },
      dodge,
    },
    letters.length > 0 && {
      geom: 'point',
      aes: { x: place, fill: status },
      where: { [status]: statuses },
      set: { y: -Infinity, shape: 22, size: 2.5, stroke: 0 },
    },
  ];
  const title = chart.series?.label;
  return {
    ...recipe,
    layers: layers.filter((layer) => typeof layer === 'object'),
    scales: {
      x: { title: chart.x.label, log: !bands.length && traced.x.place(10) === 1, turn: turnFor(bands) },
      y: { title: chart.field.label, log: chart.field.logarithmic, limits: fixedRange(chart) },
      colour: { title, values: colours },
      shape: sweep
        ? { title: 'Sweep', values: [16, 1] }
        : { title, values: styles.map(({ symbol }) => SHAPES[symbol] ?? 16) },
      linetype: { title: 'Sweep', values: ['solid', 'dashed'] },
      fill: {
        title: letters.length ? 'Scenarios' : '',
        values: [...(ribbon ? colours : []), ...letters.map((letter) => HATCHES[letter].ink)],
        breaks: ribbon && letters.length ? statuses : undefined,
      },
    },
  };
}

/**
 * @param {Chart} chart
 * @returns {[number, number] | undefined}
 */
const fixedRange = ({ field }) => (isCorrelation(field) && !field.logarithmic ? [-1, 1] : undefined);

/**
 * @param {Chart} chart
 * @param {Sweeps} sweeps
 * @returns {Recipe}
 */
function mapRecipe(chart, { name, overlay }) {
  const { columns, recipe } = chartBasis(chart);
  const { x, series: y = '', value, status } = columns;
  const up = /** @type {Axis} */ (chart.series);
  const [across, upward] = [mapAxis(recipe, x, chart.x), mapAxis(recipe, y, up)];
  const letters = troubles(recipe.table, status);
  const statuses = letters.map((letter) => STATUSES[letter]);
  if (letters.length) recipe.levels[status] = statuses;
  const size = Number(Math.min(2, 40 / Math.max(chart.x.indices.length, up.indices.length)).toPrecision(1));

  /** @type {Layer[]} */
  const layers = [{ geom: 'tile', aes: { x, y, fill: value } }];
  if (across.uneven || upward.uneven) {
    /** @type {(column: string, halfway: -1 | 1) => import('./recipe.js').Mapping} */
    const edge = (column, halfway) => ({ column, halfway });
    const aes = { xmin: edge(x, -1), xmax: edge(x, 1), ymin: edge(y, -1), ymax: edge(y, 1), fill: value };
    layers[0] = { geom: 'rect', aes };
    // Edges are numbers, so a categorical axis needs another layer to name its places.
    if (x in recipe.levels || y in recipe.levels) layers.unshift({ geom: 'blank', aes: { x, y } });
  }
  if (letters.length) {
    const aes = { x, y, shape: status, colour: status };
    layers.push({ geom: 'point', aes, where: { [status]: statuses }, set: { size, stroke: size < 1 ? 0.3 : 0.5 } });
  }
  return {
    ...recipe,
    subtitle: [overlay && name, recipe.subtitle].filter(Boolean).join('; '),
    layers,
    scales: {
      x: across.scale,
      y: upward.scale,
      fill: colourScale(chart, overlay?.chart),
      shape: { title: 'Scenarios', values: letters.map((letter) => MARKS[letter]), keySize: size < 2 ? 2 : undefined },
      colour: { title: 'Scenarios', values: letters.map((letter) => HATCHES[letter].ink) },
    },
  };
}

/**
 * @param {ReturnType<typeof chartBasis>['recipe']} recipe
 * @param {string} column
 * @param {Axis} axis
 * @returns {{scale: Scale, uneven?: boolean}}
 */
function mapAxis(recipe, column, axis) {
  const { label: title, values, logarithmic: log } = axis;
  if (values && values === cellsOf(axis) && distinct(values).length > MAX_BANDS) {
    const places = distinct(values)
      .map((value) => (log ? Math.log10(value) : value))
      .sort((a, b) => a - b);
    const [least, most] = extent(places.slice(1).map((place, index) => place - places[index])) ?? [0, 0];
    return { scale: { title, log }, uneven: most > 1.001 * least };
  }
  const levels = categorise(recipe, column, [axis], true);
  const step = axis.numeric ? Math.ceil(levels.length / MAX_BANDS) : 1; // names are never left out
  const ticks = levels.filter((_, index) => index % step === 0);
  return { scale: { title, breaks: step > 1 ? ticks.map(({ cell }) => cell) : undefined, turn: turnFor(ticks) } };
}

/**
 * The colours of a chart's output, over the same range as those of `peer`. A signed output has zero in the middle.
 * @param {Chart} chart
 * @param {Chart} [peer]
 * @returns {Scale}
 */
export function colourScale(chart, peer) {
  const { label: title, logarithmic: log, diverging } = chart.field;
  const values = [chart, peer ?? []].flat().flatMap(({ panels }) => panels.flatMap((panel) => panel.values.flat()));
  const range = extent(log ? values.filter((value) => Number(value) > 0) : values) ?? undefined;
  if (log || !diverging) return { title, log, palette: 'viridis', limits: peer && range };
  const most = (range && Math.max(-range[0], range[1])) || 1;
  return { title, palette: 'diverging', limits: fixedRange(chart) ?? [-most, most] };
}
