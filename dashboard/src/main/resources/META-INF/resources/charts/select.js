// Parts of a chart, as charts: sorting, searching and zooming all choose among the values of an axis.
import { extent, range } from './scales.js';

/** @import { Axis, Chart } from '../types.js' */
/** @import { Zoom } from './Figure.js' */

/**
 * @template T
 * @param {T[]} items
 * @param {number[]} positions
 */
const pick = (items, positions) => positions.map((position) => items[position]);

/**
 * @param {Axis} axis
 * @param {number[]} positions
 * @returns {Axis}
 */
function narrowed(axis, positions) {
  const { size, indices, values, labels, parts } = axis;
  const first = indices[positions[0]];
  const last = indices[positions[positions.length - 1]];
  const thinned = indices.length < size;
  const among = !axis.numeric || axis.sampled ? size : Math.min(size, Math.abs(last - first) + 1);
  return {
    ...axis,
    size: !thinned ? positions.length : positions.length === indices.length ? size : among,
    indices: pick(indices, positions),
    values: values && pick(values, positions),
    labels: pick(labels, positions),
    parts: parts && pick(parts, positions),
  };
}

/**
 * @param {Chart} chart
 * @param {number[]} positions along x, in the order wanted
 * @returns {Chart}
 */
export function withColumns(chart, positions) {
  /** @type {<T>(grid: T[][]) => T[][]} */
  const cut = (grid) => grid.map((row) => pick(row, positions));
  const panels = chart.panels.map(({ values, sd, ok, status, scenario, times }) => ({
    values: cut(values),
    sd: sd && cut(sd),
    ok: ok && cut(ok),
    status: cut(status.map((letters) => [...letters])).map((letters) => letters.join('')),
    scenario: cut(scenario),
    times: times && cut(times),
  }));
  return { ...chart, x: narrowed(chart.x, positions), panels };
}

/**
 * @param {Chart} chart a map
 * @param {number[]} positions among its series, in the order wanted
 * @returns {Chart}
 */
export function withRows(chart, positions) {
  const panels = chart.panels.map(({ values, sd, ok, status, scenario, times }) => ({
    values: pick(values, positions),
    sd: sd && pick(sd, positions),
    ok: ok && pick(ok, positions),
    status: pick(status, positions),
    scenario: pick(scenario, positions),
    times: times && pick(times, positions),
  }));
  return { ...chart, series: chart.series && narrowed(chart.series, positions), panels };
}

/**
 * @param {number | null} value
 * @param {[number, number]} ends
 */
export const isWithin = (value, [low, high]) => value !== null && value >= low && value <= high;

/**
 * Only the points whose numbers lie within a zoom: along x, and up a map. A zoom that holds none is passed over.
 * @param {Chart} chart
 * @param {Zoom | null | undefined} zoom
 */
export function cropped(chart, zoom) {
  const { x, y } = zoom ?? {};
  const times = chart.panels.flatMap((panel) => panel.times ?? []);
  const numbers = chart.kind === 'curves' && times.length ? times : chart.x.values ? [chart.x.values] : [];
  const columns = x ? range(chart.x.labels.length).filter((at) => numbers.some((row) => isWithin(row[at], x))) : [];
  const rows = y ? (chart.series?.values ?? []).flatMap((value, at) => (isWithin(value, y) ? [at] : [])) : [];
  const narrower = columns.length ? withColumns(chart, columns) : chart;
  const crossings = x && columns.length ? chart.crossings?.filter((one) => isWithin(one.x, x)) : chart.crossings;
  return { ...(rows.length ? withRows(narrower, rows) : narrower), crossings };
}

/**
 * The ends of the numbers that were dragged over, if they are at least two.
 * @param {(number | null)[]} numbers
 * @returns {[number, number] | undefined}
 */
export function spanOf(numbers) {
  const ends = extent(numbers);
  return ends && ends[0] < ends[1] ? ends : undefined;
}
