// The recipe of an output by name: a row of dots for each.
import { hasManySeries } from '../seriesKeys.js';
import { chartBasis, derive } from './chartBasis.js';
import { neutralLine, seriesLooks, SWEEP_SCALES, troubleMarks } from './seriesMarks.js';

/**
 * @param {import('../../types.js').Chart} chart
 * @param {import('./chartBasis.js').Sweeps} sweeps
 * @param {import('./seriesMarks.js').Looks} looks
 * @param {{name: string, group?: string}[]} rows from the top down
 * @param {import('../species.js').Groups} [groups] which then give the colours, and a column of the table
 * @returns {import('./recipe.js').Recipe}
 */
export function dotsRecipe(chart, sweeps, looks, rows, groups) {
  const basis = chartBasis(chart, sweeps);
  const { columns, recipe } = basis;
  const { x: y, value: x, series, sd, sweep } = columns;
  recipe.levels[y] = rows.map(({ name }) => name).reverse();
  const { column, ...scales } = seriesLooks(basis, chart, sweeps.overlay?.chart, looks);
  let colour = column;
  if (groups) {
    const groupOf = new Map(rows.map(({ name, group }) => [name, group]));
    const labels = groups.all.map(({ label }) => label);
    colour = derive(recipe, groups.name, labels, y, (cell) => groupOf.get(String(cell)));
    scales.colour = { title: groups.name, values: groups.all.map((group) => group.colour) };
  }
  const marks = troubleMarks(basis, 'x');

  const lanes = hasManySeries(chart) ? [] : [series, sweep].filter((one) => one !== undefined);
  const [group, dodge] = lanes.length ? [lanes, 0.6] : [];
  const layers = neutralLine(chart, 'x');
  if (sd) {
    const ends = { xmin: { column: x, minus: sd }, xmax: { column: x, plus: sd } };
    layers.push({ geom: 'linerange', aes: { y, ...ends, colour, group }, dodge });
  }
  layers.push({ geom: 'point', aes: { x, y, colour, shape: sweep ?? (scales.shape && series), group }, dodge });
  return {
    ...recipe,
    layers: [...layers, ...marks.layers],
    scales: {
      x: { title: chart.field.label, log: chart.field.logarithmic },
      y: { title: chart.x.dimension ? '' : chart.x.label },
      ...scales,
      ...(sweep ? SWEEP_SCALES : {}),
      fill: marks.fill,
    },
  };
}
