/** @import {Axis} from '../../types.js' */
import { formatNumber, shorten } from '../../charts/format.js';

const DIGITS = 6;

/** A label for use beside its axis's name: `2` for "Patch 2", and a number rounded. @param {Axis} axis @param {string} label */
export const brief = (axis, label) =>
  axis.numeric && Number.isFinite(Number(label)) ? formatNumber(Number(label), DIGITS) : shorten([label])[0];

/** Undefined for a value that the outline of a long axis does not list. @param {Axis} axis @param {number} index */
export function labelAt(axis, index) {
  const position = axis.indices.indexOf(index);
  return position < 0 ? undefined : brief(axis, axis.labels[position]);
}
