/** The page's link holds each chart that differs from the study's, as `c2.x=d&c2.y=synchrony`, and how it is viewed. */

/** @import {View} from '../../charts/kinds.js' */
/** @import {Plot} from '../../types.js' */

import { updateQuery } from '../route.js';
import { parsePlot, plotParameters } from './plotParameters.js';

/** @typedef {{number: number, plot: Plot, original: Plot | undefined, view: View}} Slot original: the study's plot in this place */

const PARAMETERS = ['x', 'y', 'colour', 'facets', 'where', 'scale', 'title'];
const VIEW_TEXTS = /** @type {const} */ (['kind', 'order', 'group', 'find']);
const MAX_ADDED = 24;

/** @param {URLSearchParams} query @param {Plot[]} originals @returns {Slot[]} */
export function chartsOf(query, originals) {
  return Array.from({ length: originals.length + MAX_ADDED }, (_, index) => index + 1).flatMap((number) => {
    const original = originals[number - 1];
    /** @param {string} name */
    const parameter = (name) => query.get(`c${number}.${name}`);
    const plot = parameter('y') === null ? original : parsePlot(parameter);
    return plot ? [{ number, plot, original, view: parseView(parameter) }] : [];
  });
}

/** @param {(name: string) => string | null} parameter @returns {View} */
function parseView(parameter) {
  const [x, y] = ['xzoom', 'yzoom'].map((name) => {
    const ends = parameter(name)?.split(',').map(Number) ?? [];
    return ends.length === 2 && ends.every(Number.isFinite) && ends[0] <= ends[1]
      ? /** @type {[number, number]} */ (ends)
      : undefined;
  });
  return {
    ...Object.fromEntries(VIEW_TEXTS.map((name) => [name, parameter(name) ?? undefined])),
    zoom: x || y ? { x, y } : null,
  };
}

/** @param {number} number @param {[string, string | null | undefined][]} values */
const write = (number, values) =>
  updateQuery(Object.fromEntries(values.map(([name, value]) => [`c${number}.${name}`, value ?? null])));

/** @param {number} number @param {Plot | null} plot null restores the study's chart, or removes an added one */
export function setChart(number, plot) {
  const parameters = plot && plotParameters(plot);
  write(
    number,
    PARAMETERS.map((name) => [name, parameters?.get(name)]),
  );
  if (!plot) setView(number, { ...Object.fromEntries(VIEW_TEXTS.map((name) => [name, undefined])), zoom: null });
}

/** @param {number} number @param {View} changes */
export function setView(number, changes) {
  write(
    number,
    VIEW_TEXTS.filter((name) => name in changes).map((name) => [name, changes[name]]),
  );
  if ('zoom' in changes)
    write(number, [
      ['xzoom', changes.zoom?.x?.join()],
      ['yzoom', changes.zoom?.y?.join()],
    ]);
}
