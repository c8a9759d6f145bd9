import { shadingOf } from '../cells.js';
import { neutralOf } from '../reading.js';

/**
 * The colours that the page gives an output's values, as the scale of a recipe.
 * @param {import('../../types.js').Chart['field']} field
 * @param {(number | null)[]} values
 * @returns {import('./recipe.js').Scale}
 */
export function shadingScale(field, values) {
  const { label: title, logarithmic: log } = field;
  const { min, max } = shadingOf(field, values).scale;
  const neutral = neutralOf(field);
  if (log || neutral === null)
    return { title, log, palette: 'viridis', limits: log ? [10 ** min, 10 ** max] : [min, max] };
  return { title, palette: 'diverging', limits: [min, max] };
}
