// Sorts the numbers of a chart, and of a second one laid over it, into curves on common scales.
import { levelStyle, otherColour } from './colours.js';
import { isDimension, levelOf, shorten } from './format.js';
import { isCorrelation, levelsOf, neutralOf, panelNames } from './reading.js';
import { bandScale, correlationLimit, extent, linearScale, logScale, range } from './scales.js';

/** @import { Chart, Panel } from '../types.js' */
/** @import { Scale } from './scales.js' */

/** @typedef {{label: string, colour: string, symbol: string, faded?: boolean}} Level */
/** @typedef {{column: number, x: number, value: number | null, sd: number | null, status: string}} Point x is a place */
/** @typedef {Level & {chart: Chart, panel: Panel, row: number, overlaid: boolean, points: Point[]}} Trace */

/** With so few values, a variable is a set of treatments rather than a gradient. */
export const MAX_TREATMENTS = 3;

/**
 * @param {Chart} chart
 * @param {Chart} [overlay] matched by what its panels and curves stand for, not by their order
 */
export function traceCurves(chart, overlay) {
  const charts = overlay ? [chart, overlay] : [chart];
  const levels = commonLevels(charts);
  const { scale: x, placeOf, names = [] } = xScale(charts);
  const panels = panelNames(chart).map((name, index) =>
    charts.flatMap((source, order) => {
      const panel = source.panels[order ? panelNames(source).indexOf(name) : index];
      return range(panel?.values.length ?? 0).map((row) => ({
        ...levels.of[order][row],
        chart: source,
        panel,
        row,
        overlaid: order > 0,
        points: pointsOf(panel, row, (column) => placeOf(source, panel, row, column)),
      }));
    }),
  );
  return { panels, levels: levels.all, names, x, y: yScale(chart.field, panels.flat()) };
}

/** @param {Chart[]} charts */
function commonLevels(charts) {
  const [own, other = []] = charts.map(({ series }) => (series ? levelsOf(series) : ['']));
  const first = own.map((label, index) => ({ label, ...levelStyle(charts[0].series, index) }));
  const all = [...first];
  const second = other.map((label, index) => {
    const known = first.find((level) => level.label === label);
    if (known) return known;
    const style = levelStyle(charts[1].series, index);
    const clashes = charts[1].series?.numeric || all.some(({ colour }) => colour === style.colour);
    const level = { label, ...style, colour: clashes ? otherColour(all.length) : style.colour };
    all.push(level);
    return level;
  });
  return { all, of: [first, second] };
}

/**
 * @param {Chart[]} charts
 * @returns {{scale: Scale, names?: string[], placeOf: (chart: Chart, panel: Panel, row: number, column: number) => number}}
 */
function xScale(charts) {
  if (charts.every(({ panels }) => panels[0].times)) {
    const places = charts.flatMap(({ panels }) => panels.flatMap((panel) => panel.times?.flat() ?? []));
    const [low = 0, high = 0] = extent(places) ?? [];
    const logarithmic = isDimension(charts[0].x, 'frequency') && low > 0 && high >= 100 * low;
    const scale = logarithmic ? logScale(places) : linearScale(places);
    return { scale, placeOf: (_, panel, row, column) => scale.place(panel.times?.[row][column] ?? null) };
  }
  const values = charts.flatMap(xValues);
  if (charts.every(({ x }) => x.values) && new Set(values).size > MAX_TREATMENTS) {
    const logarithmic = charts[0].x.logarithmic && values.every((value) => value > 0);
    const scale = logarithmic ? logScale(values) : linearScale(values, { whole: values.every(Number.isInteger) });
    const shown = new Set(values);
    return {
      scale,
      placeOf: ({ x: { values: own } }, _panel, _row, column) =>
        own && shown.has(own[column]) ? scale.place(own[column]) : NaN,
    };
  }
  const listed = charts.flatMap(({ x }) =>
    x.labels.map((_, column) => ({ label: levelOf(x, column), value: x.values?.[column] })),
  );
  if (charts.every(({ x }) => x.values)) listed.sort((a, b) => Number(a.value) - Number(b.value));
  const labels = [...new Set(listed.map(({ label }) => label))];
  return {
    scale: bandScale(shorten(labels)),
    names: labels,
    placeOf: ({ x }, _panel, _row, column) => labels.indexOf(levelOf(x, column)),
  };
}

/**
 * Path lengths run to the longest that could occur; the axis ends at the longest that does.
 * @param {Chart} chart
 */
function xValues({ x, panels }) {
  const values = x.values ?? [];
  if (!isDimension(x, 'path_length')) return values;
  const last = values.findLastIndex((_, column) =>
    panels.some((panel) => panel.values.some((row) => row[column] !== null)),
  );
  return last < 0 ? values : values.slice(0, last + 1);
}

/**
 * @param {Panel} panel
 * @param {number} row
 * @param {(column: number) => number} placeOf
 * @returns {Point[]} from left to right
 */
function pointsOf(panel, row, placeOf) {
  return panel.values[row]
    .map((value, column) => ({
      column,
      x: placeOf(column),
      value,
      sd: panel.sd?.[row][column] ?? null,
      status: panel.status[row][column],
    }))
    .filter(({ x }) => Number.isFinite(x))
    .sort((a, b) => a.x - b.x);
}

/**
 * @param {Chart['field']} field
 * @param {Trace[]} traces
 */
function yScale(field, traces) {
  const values = traces.flatMap(({ points }) =>
    points.flatMap(({ value, sd }) => {
      if (value === null || !sd) return [value];
      // A spread that almost reaches zero would stretch a log scale without limit.
      return [value, value + sd, field.logarithmic && sd > 0.9 * value ? value : value - sd];
    }),
  );
  const [low, high] = extent(values) ?? [];
  if (low === undefined || high === undefined) return { ...linearScale([]), ticks: () => [] };
  if (field.logarithmic) return logScale(values);

  if (isCorrelation(field)) {
    const limit = correlationLimit(Math.max(-low, high));
    return linearScale([low < -limit / 100 ? -correlationLimit(-low) : 0, low, high, limit]);
  }
  return linearScale([low, high, neutralOf(field) ?? (low > 0 && low < high / 3 ? 0 : low)]);
}

/**
 * For each curve, how many of those drawn after it hide most of it.
 * @param {Trace[]} traces
 * @param {(value: number | null) => number} pixel the height of a value
 */
export function timesCovered(traces, pixel) {
  const heights = traces.map(({ points }) => new Map(points.map(({ x, value }) => [x, pixel(value)])));
  return heights.map((lower, index) => {
    const drawn = [...lower].filter(([, y]) => Number.isFinite(y));
    return heights
      .slice(index + 1)
      .filter((upper) => drawn.filter(([x, y]) => Math.abs((upper.get(x) ?? NaN) - y) < 1).length > 0.9 * drawn.length)
      .length;
  });
}
