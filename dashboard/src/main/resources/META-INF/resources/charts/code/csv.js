// A table as comma-separated values, in the form of the engine's CsvCells.

/** @import { Cell, Table } from './recipe.js' */

/** A spreadsheet would run such text as a formula. Apostrophes before it count, so that two names never become one. */
const FORMULA = /^'*[=+\-@\t\r]/;
const NEEDS_QUOTES = /[\p{Cc},;"]/u;

/**
 * @param {Cell | undefined} cell
 * @returns {cell is string | number}
 */
export const isPresent = (cell) => (typeof cell === 'string' ? cell !== '' : Number.isFinite(cell));

/**
 * Text as the file holds it.
 * @param {string} text
 */
export const storedText = (text) => (FORMULA.test(text) ? `'${text}` : text).replaceAll('\0', '\ufffd');

/** @param {Cell} cell */
function field(cell) {
  if (!isPresent(cell)) return '';
  if (typeof cell === 'number') return String(cell);
  const text = storedText(cell);
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** @param {Table} table */
export const toCsv = ({ columns, rows }) => [columns, ...rows].map((row) => `${row.map(field).join(',')}\n`).join('');
