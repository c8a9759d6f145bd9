// The recipe of heat maps and matrices.
import { valuesOf } from '../cells.js';
import { HATCHES } from '../hatching.js';
import { extent, MAX_BANDS } from '../scales.js';
import { categorise, chartBasis, troubles, turnFor } from './chartBasis.js';
import { cellsOf } from './chartTable.js';
import { distinct } from './rData.js';
import { shadingScale } from './shadingScale.js';

/** @import { Axis, Chart } from '../../types.js' */
/** @import { Layer, Recipe, Scale } from './recipe.js' */

/** @type {Record<string, number>} R's shapes for scenarios that are not ok, by the letters of their status */
const MARKS = { i: 4, u: 3, f: 8 };

/**
 * @param {Chart} chart
 * @param {import('./chartBasis.js').Sweeps} sweeps a second sweep has a figure of its own, and only widens the range of the colours
 * @returns {Recipe}
 */
export function mapRecipe(chart, { name, overlay }) {
  const basis = chartBasis(chart);
  const { columns, recipe } = basis;
  const { x, series: y = '', value, status } = columns;
  const up = /** @type {Axis} */ (chart.series);
  const [across, upward] = [mapAxis(recipe, x, chart.x), mapAxis(recipe, y, up)];
  const { letters, statuses } = troubles(basis);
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
      fill: shadingScale(chart.field, valuesOf(overlay ? [chart, overlay.chart] : [chart])),
      shape: { title: 'Scenarios', values: letters.map((letter) => MARKS[letter]), keySize: size < 2 ? 2 : undefined },
      colour: { title: 'Scenarios', values: letters.map((letter) => HATCHES[letter].ink) },
    },
  };
}

/**
 * @param {import('./chartBasis.js').Draft} recipe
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
