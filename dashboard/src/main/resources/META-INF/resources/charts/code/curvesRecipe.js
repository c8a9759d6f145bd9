// The recipe of curves and of scatter plots. A second sweep's rows join the table.
import { isDimension } from '../format.js';
import { isCorrelation } from '../reading.js';
import { traceCurves } from '../traces.js';
import { categorise, chartBasis, turnFor } from './chartBasis.js';
import { chartColumns } from './chartTable.js';
import { neutralLine, seriesLooks, SWEEP_SCALES, troubleMarks } from './seriesMarks.js';

/** @import { Chart } from '../../types.js' */
/** @import { Layer, Recipe } from './recipe.js' */

/**
 * @param {Chart} chart
 * @param {import('./chartBasis.js').Sweeps} sweeps
 * @param {import('./seriesMarks.js').Looks & {marked: boolean}} looks `marked` if the points are few enough for symbols
 * @returns {Recipe}
 */
export function curvesRecipe(chart, sweeps, looks) {
  const basis = chartBasis(chart, sweeps);
  const { columns, recipe } = basis;
  const { place, value, series, sweep } = columns;
  const other = sweeps.overlay?.chart;
  const { x, y, panels } = traceCurves(chart, other);
  const bands = x.banded ? categorise(recipe, place, [chart.x, other?.x], true) : [];
  const { column: colour, ...scales } = seriesLooks(basis, chart, other, looks);
  const marks = troubleMarks(basis, 'y');

  // Neighbours in a sample differ in every other variable, so nothing may join them.
  const joined = [chart, other ?? chart].map((one) => !one.x.sampled && (!x.banded || one.x.numeric));
  const onlyJoined = sweep && joined[0] !== joined[1] ? { [sweep]: basis.sweeps[joined.indexOf(true)] } : undefined;
  const dotted = looks.marked || joined.includes(false) || panels.flat().some(hasLonePoint);

  const sd = columns.sd ?? (other && chartColumns(other).sd);
  const ends = sd && { ymin: { column: value, minus: sd }, ymax: { column: value, plus: sd } };
  const banded = Boolean(ends) && !joined.includes(false) && !looks.marked && !x.banded;
  const groups = [series, sweep].filter((column) => column !== undefined);
  const group = x.banded || colour !== series || (sweep && banded) ? groups : undefined;
  const dodge = x.banded && groups.length ? 0.5 : undefined;

  const layers = neutralLine(chart, 'y');
  if (banded) {
    const set = { alpha: 0.16, 'show.legend': false };
    layers.push({ geom: 'ribbon', aes: { x: place, ...ends, fill: colour, group }, set });
  } else if (ends && !chart.x.sampled) {
    layers.push({ geom: 'linerange', aes: { x: place, ...ends, colour, group }, dodge });
  }
  const aes = { x: place, y: value, colour, group };
  if (joined.includes(true)) layers.push({ geom: 'line', aes: { ...aes, linetype: sweep }, where: onlyJoined, dodge });
  if (dotted) {
    /** @type {Layer['set']} */
    const set = looks.marked || x.banded ? {} : { size: 0.8, alpha: 0.55 };
    layers.push({ geom: 'point', aes: { ...aes, shape: sweep ?? (scales.shape && series) }, set, dodge });
  }
  return {
    ...recipe,
    layers: [...layers, ...marks.layers],
    scales: {
      x: {
        title: chart.x.label,
        log: !x.banded && x.place(10) === 1,
        limits: isDimension(chart.x, 'path_length') && !x.banded ? [x.min, x.max] : undefined,
        turn: turnFor(bands),
      },
      y: {
        title: chart.field.label,
        log: chart.field.logarithmic,
        limits: isCorrelation(chart.field) && !chart.field.logarithmic ? [y.min, y.max] : undefined,
      },
      ...scales,
      ...(sweep ? SWEEP_SCALES : {}),
      // Bands and marks share the one scale of fills, and only the marks need a key.
      fill:
        banded && colour
          ? {
              ...marks.fill,
              values: [...scales.colour.values, ...marks.fill.values],
              breaks: marks.statuses.length ? marks.statuses : undefined,
            }
          : marks.fill,
    },
  };
}

/**
 * Whether a curve has a point between two gaps, which a line would not show.
 * @param {import('../traces.js').Trace} trace
 */
const hasLonePoint = ({ points }) =>
  points.some(({ value }, at) => value !== null && points[at - 1]?.value == null && points[at + 1]?.value == null);
