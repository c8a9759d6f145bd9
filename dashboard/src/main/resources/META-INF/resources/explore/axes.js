// The axes of an overview: how each column's cells are laid along a line, and what a stretch of that line means as a filter.
import { bandScale, fraction, linearScale, logScale } from '../charts/scales.js';
import { passes } from '../table/filters.js';
import { describeColumns, fieldOf, isOutput, STATUSES, variableOf } from './columns.js';

/** @import { Scale } from '../charts/scales.js' */
/** @import { Cell, Filter } from '../table/filters.js' */
/** @import { Outline } from '../types.js' */
/** @import { Overview } from './types.js' */

/**
 * @typedef {object} ColumnAxis
 * @property {string} id
 * @property {string} label
 * @property {number} column its place in the overview's lines
 * @property {boolean} output
 * @property {string[] | null} levels
 * @property {boolean} logarithmic
 * @property {boolean} positive whether it could be logarithmic
 * @property {Scale} scale
 */

/** An output that spans such a factor gets a logarithmic scale, unless it could as well be negative. */
const WIDE_RANGE = 50;
/** A brush is rounded to about this share of its axis: less than a pixel. */
const PRECISION = 1 / 400;

/**
 * The variables that vary, the status if any scenario is not ok, and the outputs.
 * @param {Outline} outline
 * @param {Overview} overview
 * @param {boolean | null} logarithmic the scale of the binned output, if the user has chosen one
 * @returns {ColumnAxis[]}
 */
export function axesOf(outline, overview, logarithmic) {
  return describeColumns(outline, overview.columns).flatMap((described, column) => {
    const { id, label, text, edges } = described;
    const [least, largest] = overview.extents[column];
    const positive = least !== null && least > 0 && (edges?.[0] ?? 1) > 0;
    const output = isOutput(described);
    const axis = { id, label, column, output, positive };
    if (text) {
      const levels =
        id === 'status'
          ? STATUSES.filter((_, status) => status === 0 || overview.readStatuses[status] > 0)
          : (overview.variables.find((one) => one.column === id)?.bins.map(({ level = '' }) => level) ?? []);
      return levels.length > 1 ? [{ ...axis, levels, logarithmic: false, scale: bandScale(levels) }] : [];
    }
    if (!output && !(edges && edges.length > 1)) return [];
    const wide = positive && !fieldOf(outline, id)?.diverging && Number(largest) >= WIDE_RANGE * least;
    const wanted = output
      ? ((id === overview.binned ? logarithmic : null) ?? wide)
      : variableOf(outline, id)?.logarithmic;
    const log = positive && Boolean(wanted);
    const scale = (log ? logScale : linearScale)([least, largest, ...(edges ?? [])], { margin: 0.02 });
    return [/** @type {ColumnAxis} */ ({ ...axis, levels: null, logarithmic: log, scale })];
  });
}

/** Where a cell stands on the axis's scale; NaN if it is empty. @param {ColumnAxis} axis @param {Cell} cell */
export const placeOn = ({ levels, scale }, cell) =>
  typeof cell === 'string' ? (levels?.indexOf(cell) ?? NaN) : scale.place(cell);

/** The same, from 0 to 1. @param {ColumnAxis} axis @param {Cell} cell */
export const shareOf = (axis, cell) => fraction(axis.scale, placeOn(axis, cell));

/**
 * A brush that reaches an end of the axis is open there, so it holds for scenarios that are still to come.
 * @param {ColumnAxis} axis
 * @param {number[]} shares its two ends, from 0 to 1
 * @returns {Filter | null}
 */
export function filterOf(axis, [low, high]) {
  const { levels, scale, logarithmic } = axis;
  if (levels) return { among: levels.filter((level) => shareOf(axis, level) >= low && shareOf(axis, level) <= high) };
  if (high <= 0) return null;
  /** @param {number} share */
  const valueAt = (share) => {
    const place = scale.min + share * (scale.max - scale.min);
    return logarithmic ? 10 ** place : place;
  };
  /** @param {number} share */
  const rounded = (share) => {
    const exponent = Math.floor(Math.log10(valueAt(share + PRECISION) - valueAt(share)));
    return Number(`${Math.round(valueAt(share) / 10 ** exponent)}e${exponent}`);
  };
  return { from: low > PRECISION ? rounded(low) : undefined, to: high < 1 - PRECISION ? rounded(high) : undefined };
}

/**
 * The stretches of an axis that a filter keeps, from 0 to 1.
 * @param {ColumnAxis} axis
 * @param {Filter} filter
 * @returns {number[][]}
 */
export function stretchesOf(axis, filter) {
  const { levels } = axis;
  if (!levels) {
    /** A logarithmic axis has no place for an end at or below zero. @param {number} end */
    const confined = (end) => Math.max(0, Math.min(1, shareOf(axis, end) || 0));
    return [[confined(filter.from ?? -Infinity), confined(filter.to ?? Infinity)]];
  }
  /** @type {number[][]} */
  const runs = [];
  levels.forEach((level, at) => {
    if (!passes(filter, level)) return;
    const last = runs.at(-1);
    if (last?.[1] === at - 1) last[1] = at;
    else runs.push([at, at]);
  });
  return runs.map(([first, last]) => [(first + 0.2) / levels.length, (last + 0.8) / levels.length]);
}
