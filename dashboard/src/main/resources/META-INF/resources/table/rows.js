// Filters and sorts rows that are all at hand.
import { extent } from '../charts/scales.js';
import { passes } from './filters.js';

/** @import { Cell, Filters } from './filters.js' */

/** @typedef {{column: string, descending: boolean}} Sort */

const NAMES = new Intl.Collator('en', { numeric: true });
const DIGITS = { usual: 4, most: 9 };

/**
 * @param {{id: string}[]} columns
 * @param {Filters} filters
 * @returns {(row: Cell[]) => boolean}
 */
export function rowTest(columns, filters) {
  const tests = Object.entries(filters).map(([id, filter]) => ({ filter, at: placeOf(columns, id) }));
  return (row) => tests.every(({ filter, at }) => passes(filter, row[at] ?? null));
}

/** @param {{id: string}[]} columns @param {string} id */
export const placeOf = (columns, id) => columns.findIndex((column) => column.id === id);

/**
 * Empty cells come last in either direction, and equal ones keep their order.
 * @param {{id: string}[]} columns
 * @param {Cell[][]} rows
 * @param {Sort | null} sort
 */
export function sortRows(columns, rows, sort) {
  const at = sort ? placeOf(columns, sort.column) : -1;
  if (at < 0) return rows;
  const sign = sort?.descending ? -1 : 1;
  return [...rows].sort(({ [at]: a }, { [at]: b }) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : NAMES.compare(String(a), String(b)));
  });
}

/**
 * The rows in whose names every word of the search occurs.
 * @param {Cell[][]} rows
 * @param {string} search
 */
export function searchRows(rows, search) {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  if (!words.length) return rows;
  return rows.filter((row) => {
    const names = row.filter((cell) => typeof cell === 'string').join('\n');
    return words.every((word) => names.toLowerCase().includes(word));
  });
}

/**
 * How many digits show how some numbers differ, unless they differ only by rounding.
 * @param {Cell[]} cells
 */
export function digitsFor(cells) {
  const [low, high] = extent(cells.filter((cell) => typeof cell === 'number')) ?? [0, 0];
  const needed = Math.ceil(Math.log10(Math.max(-low, high) / (high - low))) + 2;
  return needed <= DIGITS.most ? Math.max(DIGITS.usual, needed) : DIGITS.usual;
}
