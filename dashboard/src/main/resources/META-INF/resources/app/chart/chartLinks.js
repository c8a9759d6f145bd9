/** The page's link holds each chart that differs from the study's, as `c2.x=d&c2.y=synchrony`. */

/** @import {Plot} from '../../types.js' */
import { parsePlot, plotParameters } from '../plotParameters.js';
import { updateQuery } from '../route.js';

/** @typedef {{number: number, plot: Plot, original: Plot | undefined}} Slot original: the study's plot in this place */

const PARAMETERS = ['x', 'y', 'colour', 'facets', 'where', 'scale', 'title'];
const MAX_ADDED = 24;

/** @param {URLSearchParams} query @param {Plot[]} originals @returns {Slot[]} */
export function chartsOf(query, originals) {
  return Array.from({ length: originals.length + MAX_ADDED }, (_, index) => index + 1).flatMap((number) => {
    const original = originals[number - 1];
    const plot = query.has(`c${number}.y`) ? parsePlot((name) => query.get(`c${number}.${name}`)) : original;
    return plot ? [{ number, plot, original }] : [];
  });
}

/** @param {number} number @param {Plot | null} plot null restores the study's chart, or removes an added one */
export function setChart(number, plot) {
  const parameters = plot && plotParameters(plot);
  updateQuery(Object.fromEntries(PARAMETERS.map((name) => [`c${number}.${name}`, parameters?.get(name) ?? null])));
}
