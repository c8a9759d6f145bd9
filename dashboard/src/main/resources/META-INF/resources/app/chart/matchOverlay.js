/** Finds the slice of a second sweep that shows the same as a plot of the first. */

/** @import {Axis, Outline, Plot} from '../../types.js' */
import { axesOf, designOf, heldAxes } from './design.js';
import { labelAt } from './labels.js';

/** Ranges with other ends reach the same value by other roundings. */
const TOLERANCE = 1e-9;

/** @param {Axis} axis */
const signature = ({ size, values, labels }) => JSON.stringify([size, values, labels]);

/** The index in `theirs` of the value that `ours` has at `index`. @param {Axis} ours @param {number} index @param {Axis} theirs */
function sameValue(ours, index, theirs) {
  if (signature(ours) === signature(theirs)) return index;
  const listed = ours.indices.indexOf(index);
  const value = ours.values?.[listed];
  const position =
    value !== undefined && theirs.values
      ? theirs.values.findIndex((other) => Math.abs(other - value) <= TOLERANCE * Math.abs(value))
      : theirs.labels.findIndex((label) => label === ours.labels[listed]);
  return theirs.indices[position];
}

/**
 * @param {Plot} plot
 * @param {Outline} ours
 * @param {Outline} theirs
 * @returns {{plot: Plot | null, note: string}} without a plot, the note says why; with one, what to bear in mind
 */
export function matchOverlay(plot, ours, theirs) {
  /** @param {string} reason */
  const unmatched = (reason) => ({ plot: null, note: `The overlay is not shown: ${reason}.` });
  const { field, places } = designOf(ours, plot);
  if (!theirs.fields.some(({ name }) => name === field)) return unmatched(`it has no output ${field}`);
  const lacking = places.find((place) => place && !axesOf(theirs, field).some(({ name }) => name === place));
  if (lacking) return unmatched(`it does not vary ${lacking}`);

  const ourHeld = heldAxes(ours, plot);
  const theirHeld = heldAxes(theirs, plot);
  /** @type {Plot['where']} */
  const where = {};
  const notes = [];
  for (const axis of ourHeld) {
    const index = plot.where[axis.name] ?? 0;
    const counterpart = theirHeld.find(({ name }) => name === axis.name);
    if (!counterpart) {
      notes.push(`The overlay does not vary ${axis.label}.`);
      continue;
    }
    const match = sameValue(axis, index, counterpart);
    if (match === undefined) {
      return unmatched(`no match was found in it for ${axis.label} = ${labelAt(axis, index) ?? 'this value'}`);
    }
    where[axis.name] = match;
  }
  for (const axis of theirHeld.filter(({ name }) => !(name in where))) {
    notes.push(`The overlay is held at ${axis.label} = ${labelAt(axis, 0)}.`);
  }
  return { plot: { ...plot, where }, note: notes.join(' ') };
}
