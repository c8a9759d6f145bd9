// An output against one variable, in bins: its mean and spread, below the share of the scenarios that are not ok.
import { MUTED, otherColour } from '../charts/colours.js';
import { LAYER } from '../charts/drawing.js';
import { formatNumber, plural, whole } from '../charts/format.js';
import { drawLegend, drawTitle } from '../charts/legend.js';
import { drawPanels } from '../charts/panels.js';
import { linearScale, logScale } from '../charts/scales.js';
import { MAX_TREATMENTS } from '../charts/traces.js';
import { placeOn } from './axes.js';
import { NOT_OK_COLOURS, STATUSES } from './columns.js';

/** @import { Recipe } from '../charts/code/recipe.js' */
/** @import { Drawing } from '../charts/drawing.js' */
/** @import { Frame } from '../charts/panels.js' */
/** @import { Scale } from '../charts/scales.js' */
/** @import { ColumnAxis } from './axes.js' */
/** @import { Bin, Overview } from './types.js' */

/**
 * A bin that holds scenarios. Without a value of the output its mean is null, and without two its spread is.
 * @typedef {Bin & {at: number, total: number, mean: number | null, low: number | null, high: number | null}} Point
 */
/**
 * @typedef {object} Binned
 * @property {ColumnAxis} variable
 * @property {ColumnAxis} output
 * @property {string} counted the statuses whose values count
 * @property {(Point | null)[]} points
 * @property {Scale} y the same for every variable
 * @property {number} notOk the top of the scale of shares, likewise; 0 if all are ok
 */

const COLOUR = otherColour(0);
const STRIP = { height: 34, gap: 10 };
const SHARE_TOPS = [0, 0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 1];
const TICK = { size: 11, align: /** @type {const} */ ('right') };

/**
 * On a logarithmic axis the mean and the spread are those of the logarithms.
 * @param {Overview} overview
 * @param {ColumnAxis[]} axes
 * @returns {Binned[]}
 */
export function binnedOf(overview, axes) {
  const output = axes.find(({ id }) => id === overview.binned);
  if (!output) return [];
  const plots = overview.variables.flatMap(({ column, bins }) => {
    const variable = axes.find(({ id }) => id === column);
    return variable ? [{ variable, points: bins.map((bin) => pointOf(bin, variable, output.logarithmic)) }] : [];
  });
  const all = plots.flatMap(({ points }) => points).filter((point) => point !== null);
  const y = (output.logarithmic ? logScale : linearScale)(all.flatMap(({ mean, low, high }) => [mean, low, high]));
  const counted = overview.columns[output.column].poolsUnstable ? 'ok and unstable' : 'ok';
  const worst = all.reduce((most, { statuses, total }) => Math.max(most, (total - statuses[0]) / total), 0);
  return plots.map((plot) => ({ ...plot, output, counted, y, notOk: SHARE_TOPS.find((top) => top >= worst) ?? 1 }));
}

/** @param {Bin} bin @param {ColumnAxis} variable @param {boolean} logarithmic @returns {Point | null} */
function pointOf(bin, variable, logarithmic) {
  const total = bin.statuses.reduce((sum, count) => sum + count);
  if (!total) return null;
  const [mean, spread] = logarithmic ? bin.logarithms : bin.values;
  /** @param {number} sign */
  const end = (sign) => {
    if (mean === null || (sign && spread === null)) return null;
    const place = mean + sign * (spread ?? 0);
    return logarithmic ? 10 ** place : place;
  };
  const [from, to] = bin.range.map((value) => placeOn(variable, bin.level ?? value));
  return { ...bin, at: (from + to) / 2, total, mean: end(0), low: end(-1), high: end(1) };
}

/** @param {Binned} binned */
export const titleOf = ({ variable, output }) => `${output.label} by ${variable.label}`;

/** @param {Binned} binned */
const measureOf = ({ output, counted }) =>
  `Mean ± SD${output.logarithmic ? ' of the logarithm' : ''}, over the ${counted} scenarios in each bin`;

/**
 * @param {Drawing} drawing
 * @param {Binned} binned
 * @returns {import('../charts/Figure.js').Picture}
 */
export function drawBins(drawing, binned) {
  const { variable, output, y, notOk } = binned;
  const points = binned.points.filter((point) => point !== null);
  drawTitle(drawing, titleOf(binned), measureOf(binned));
  drawLegend(
    drawing,
    Object.entries(NOT_OK_COLOURS)
      .filter(([name]) => points.some(({ statuses }) => statuses[STATUSES.indexOf(name)]))
      .map(([name, colour]) => ({ label: `share ${name}`, colour })),
  );
  if (notOk) drawing.height += STRIP.height + STRIP.gap + 4;
  const x = variable.scale;
  const [frame] = drawPanels(drawing, { x, y, xLabel: variable.label, yLabel: output.label, height: 200 });
  if (notOk) drawShares(drawing, frame, points, notOk);
  const apart = standApart(binned);
  if (apart) drawBars(drawing, frame, points, y);
  else drawBand(drawing, frame, binned.points, y);
  const data = binned.points.map((point) => (point?.mean == null ? [NaN, NaN] : [point.at, y.place(point.mean)]));
  const look = { symbol: 'circle', itemStyle: { color: COLOUR, opacity: 1 }, lineStyle: { width: 1.5 } };
  const symbolSize = apart ? 7 : points.length > 40 ? 2.5 : 4.5;
  drawing.plot(frame.box, x, y, [{ type: apart ? 'scatter' : 'line', data, symbolSize, ...look }]);

  return {
    drawing,
    lengths: () => [1, 1, points.length],
    spot([, , index]) {
      const { at, mean } = points[index];
      const top = mean === null ? frame.box.y : frame.top(y.place(mean));
      return { x: frame.left(at), y: top, lines: describe(points[index], binned) };
    },
    pick(left, top) {
      const { box } = frame;
      if (!points.length || left < box.x || left > box.x + box.width || top > box.y + box.height) return null;
      const distances = points.map(({ at }) => Math.abs(frame.left(at) - left));
      return [0, 0, distances.indexOf(Math.min(...distances))];
    },
    recipe: () => recipeOf(binned, points),
  };
}

/** @param {Point} point @param {Binned} binned */
function describe({ level, range, statuses, total, count, mean, low, high }, { variable, output }) {
  const [from, to] = range.map((end) => formatNumber(end));
  const average = output.logarithmic ? 'geometric mean' : 'mean';
  return [
    `${variable.label}: ${level ?? (from === to ? from : `${from} to ${to}`)}`,
    mean === null ? 'no value' : `${average} ${formatNumber(mean)}, of ${plural(count, 'value')}`,
    low === null ? '' : `± SD: ${formatNumber(low)} to ${formatNumber(high)}`,
    ...STATUSES.map((name, status) =>
      statuses[status] ? `${name}: ${whole(statuses[status])} of ${whole(total)}` : '',
    ),
  ];
}

/**
 * It breaks where a bin has no spread.
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {(Point | null)[]} points
 * @param {Scale} y
 */
function drawBand(drawing, frame, points, y) {
  /** @type {Point[][]} */
  const runs = [[]];
  for (const point of points) {
    if (point?.low == null) runs.push([]);
    else runs[runs.length - 1].push(point);
  }
  for (const run of runs) {
    /** @param {'low' | 'high'} side */
    const edge = (side) => run.map((point) => [frame.left(point.at), frame.top(y.place(point[side]))]);
    const outline = [...edge('low'), ...edge('high').reverse()];
    if (run.length > 1) drawing.path(outline, { fill: COLOUR, opacity: 0.18 }, LAYER.spread);
    else drawBars(drawing, frame, run, y);
  }
}

/** @param {Drawing} drawing @param {Frame} frame @param {Point[]} points @param {Scale} y */
function drawBars(drawing, frame, points, y) {
  for (const { at, low, high } of points.filter((point) => point.low !== null)) {
    const ends = [low, high].map((end) => [frame.left(at), frame.top(y.place(end))]);
    drawing.path(ends, { stroke: COLOUR, lineWidth: 2, opacity: 0.5 }, LAYER.spread);
  }
}

/**
 * A strip of stacked bars above the panel.
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {Point[]} points
 * @param {number} top the share that fills it
 */
function drawShares(drawing, { box: panel, left }, points, top) {
  const box = { ...panel, y: panel.y - STRIP.height - STRIP.gap, height: STRIP.height };
  const steps = points.slice(1).map(({ at }, before) => left(at) - left(points[before].at));
  /** How far a bar reaches towards its neighbour. @param {number} step */
  const reach = (step) => 0.45 * Math.min(30, steps[step] ?? steps[step + 1] ?? steps[step - 1] ?? Infinity);
  for (const [index, { at, statuses, total }] of points.entries()) {
    const [from, to] = [
      Math.max(box.x, left(at) - reach(index - 1)),
      Math.min(box.x + box.width, left(at) + reach(index)),
    ];
    let y = box.y + box.height;
    for (const [name, fill] of Object.entries(NOT_OK_COLOURS)) {
      const height = (statuses[STATUSES.indexOf(name)] / total / top) * box.height;
      y -= height;
      if (height) drawing.rect({ x: from, y, width: to - from, height }, { fill }, LAYER.data);
    }
  }
  drawing.rect(box, { stroke: MUTED, lineWidth: 0.75 });
  drawing.text(box.x - 4, box.y + 2, `${100 * top}%`, TICK);
  drawing.text(box.x - 4, box.y + box.height - 2, '0', TICK);
}

/** @param {Binned} binned @param {Point[]} points @returns {Recipe} */
function recipeOf(binned, points) {
  const { variable, output } = binned;
  const rows = points.map(({ level, at, range, mean, low, high, count, statuses }) => [
    level ?? (range[0] === range[1] ? range[0] : variable.logarithmic ? 10 ** at : at),
    ...range,
    ...[mean, low, high, count],
    ...statuses,
  ]);
  const set = { colour: COLOUR };
  const spread = { x: 'x', ymin: 'low', ymax: 'high' };
  const middle = { x: 'x', y: 'mean' };
  return {
    title: titleOf(binned),
    subtitle: measureOf(binned),
    table: { columns: ['x', 'from', 'to', 'mean', 'low', 'high', 'values', ...STATUSES], rows },
    layers: standApart(binned)
      ? [
          { geom: 'linerange', aes: spread, set },
          { geom: 'point', aes: middle, set },
        ]
      : [
          { geom: 'ribbon', aes: spread, set: { fill: COLOUR, alpha: 0.18 } },
          { geom: 'line', aes: middle, set },
          { geom: 'point', aes: middle, set },
        ],
    scales: {
      x: { title: variable.label, log: variable.logarithmic },
      y: { title: output.label, log: output.logarithmic },
    },
  };
}

/** Names, and the few values of treatments, are not joined by a line. @param {Binned} binned */
const standApart = ({ variable, points }) => Boolean(variable.levels) || points.length <= MAX_TREATMENTS;
