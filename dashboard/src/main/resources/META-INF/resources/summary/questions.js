// Which summaries suit a study, and what they can be asked.

import { MAX_TREATMENTS } from '../charts/traces.js';

/** @import { Axis, Field, Outline } from '../types.js' */
/** @import { SensitivityPage } from './types.js' */

/** Stands in for a field: whether a scenario is ok. No output has this name. */
export const OK = 'ok';

/** @param {Field} field */
export const columnCount = (field) => field.dimensions.reduce((count, { size }) => count * size, 1);

/** @param {Outline} outline */
export const fieldsWithColumns = (outline) => outline.fields.filter((field) => columnCount(field) > 0);

/**
 * The variables along which crossings can be found.
 * @param {Outline} outline
 */
export function crossable({ variables }) {
  return variables.filter(({ sampled, values }) => {
    if (sampled || !values || values.length < 2) return false;
    const sign = Math.sign(values[1] - values[0]);
    return values.slice(1).every((value, before) => sign * (value - values[before]) > 0);
  });
}

/**
 * Fewer values may only number some cases, such as the perturbed patch, with nothing between them.
 * @param {{size: number}} variable
 */
export const isGradient = ({ size }) => size > MAX_TREATMENTS;

/**
 * The field and the variable that are likeliest to be wanted: those of a plot, and a signed field before any other.
 * @param {Outline} outline
 */
export function usualCrossings(outline) {
  const variables = crossable(outline).sort((a, b) => Number(isGradient(b)) - Number(isGradient(a)));
  const fields = fieldsWithColumns(outline);
  const likeliest = [fields.filter(({ diverging }) => diverging), fields.filter(({ signed }) => signed)];
  const pairs = (likeliest.find((some) => some.length) ?? fields).flatMap((field) =>
    variables.map((variable) => ({ field, variable })),
  );
  const plotted = outline.plots.flatMap(({ x, y, colour }) =>
    pairs.filter(({ field, variable }) => variable.name === x && [y, colour].includes(field.name)),
  );
  return plotted.at(0) ?? pairs.at(0);
}

/**
 * A column's index in each dimension. The last dimension varies fastest.
 * @param {Field} field
 * @param {number} column
 */
export function indicesOf({ dimensions }, column) {
  return dimensions.map(({ size }, place) => {
    const stride = dimensions.slice(place + 1).reduce((product, faster) => product * faster.size, 1);
    return Math.floor(column / stride) % size;
  });
}

/**
 * @param {Field} field
 * @param {number[]} indices
 */
export const columnAt = ({ dimensions }, indices) =>
  dimensions.reduce((column, { size }, place) => column * size + indices[place], 0);

/**
 * Of a matrix the first entry off the diagonal, since a population's correlation with itself never varies.
 * @param {Field} field
 */
export const usualColumn = (field) =>
  field.dimensions.some(({ name }) => name === 'other_species') && columnCount(field) > 1 ? 1 : 0;

/**
 * The outline lists only some values of a long dimension.
 * @param {Axis} dimension
 * @param {number} index
 */
export const labelAt = ({ indices, labels }, index) => labels[indices.indexOf(index)] ?? `no. ${index + 1}`;

/**
 * The page that answers a question; any page does for `ok`.
 * @param {SensitivityPage[]} pages
 * @param {string} field
 * @param {number} column
 */
export const pageWith = (pages, field, column) =>
  pages.find(
    (page) =>
      field === OK || (page.field === field && column >= page.first && column < page.first + page.columns.length),
  );
