// What the recipes of all kinds of chart are built from.
import { describeLevel, nameLevel } from '../format.js';
import { describeFixed, titleOf } from '../reading.js';
import { cellsOf, chartColumns, chartTable, freeColumn, STATUSES } from './chartTable.js';
import { distinct } from './rData.js';

/** @import { Axis, Chart } from '../../types.js' */
/** @import { Cell, Table } from './recipe.js' */
/** @typedef {{name?: string, overlay?: {chart: Chart, name: string}}} Sweeps */
/** @typedef {ReturnType<typeof chartBasis>} Basis */
/** @typedef {Basis['recipe']} Draft a recipe without its layers and scales */

/** How many letters fit side by side along an axis. */
const LETTERS_ON_AN_AXIS = 60;

/**
 * What all recipes of a chart share: its titles, its panels, and its table, with the rows of a second sweep if there is
 * one. The column `sweep` tells them apart by the names in `sweeps`.
 * @param {Chart} chart
 * @param {Sweeps} sweeps
 */
export function chartBasis(chart, { name = '', overlay } = {}) {
  const columns = chartColumns(chart);
  let table = chartTable(chart);
  let sweep;
  const sweeps = [name || 'This sweep'];
  /** @type {Record<string, (string | number)[]>} */ const levels = {};
  /** @type {Record<string, string[]>} */ const names = {};
  const held = distinct([chart, overlay?.chart ?? chart].map(describeFixed));

  chart.facets.forEach((facet, index) => {
    const column = columns.facets[index];
    const found = categories([facet, overlay?.chart.facets[index]]);
    const own = new Set(categories([facet]).map(({ text }) => text));
    const shown = found.filter(({ text }) => own.has(text));
    levels[column] = shown.map(({ cell }) => cell);
    names[column] = shown.map(({ text }) => nameLevel(facet, text));
  });
  if (overlay) {
    const other = chartTable(overlay.chart);
    const inPanels = other.rows.filter((row) =>
      columns.facets.every((column) => levels[column].some((cell) => cell === row[other.columns.indexOf(column)])),
    );
    sweeps.push(overlay.name && overlay.name !== sweeps[0] ? overlay.name : `${sweeps[0]} (overlay)`);
    table = stack(sweeps, [table, { ...other, rows: inPanels }]);
    sweep = table.columns[0];
  }
  const subtitle = held.length > 1 ? `${name}: ${held[0] || '–'}. ${overlay?.name}: ${held[1] || '–'}.` : held[0];
  const title = titleOf(chart);
  return {
    sweeps,
    columns: { ...columns, sweep },
    recipe: { table, levels, names, facets: columns.facets, title, subtitle },
  };
}

/**
 * Tables below each other, after a column that names them.
 * @param {string[]} names
 * @param {Table[]} tables
 * @returns {Table}
 */
function stack(names, tables) {
  const columns = distinct(tables.flatMap((table) => table.columns));
  const rows = tables.flatMap((table, index) => {
    const places = columns.map((column) => table.columns.indexOf(column));
    return table.rows.map((row) => [names[index], ...places.map((place) => row[place] ?? null)]);
  });
  return { columns: [freeColumn(columns, 'sweep'), ...columns], rows };
}

/**
 * The values of an axis in one or two sweeps. Numbers are rounded in `text`, unless that would make two of a sweep alike.
 * @param {(Axis | null | undefined)[]} axes
 */
function categories(axes) {
  const found = axes.flatMap((axis) => {
    if (!axis) return [];
    const cells = cellsOf(axis);
    const rounded = cells.map((cell) => (typeof cell === 'number' ? Number(cell.toPrecision(6)) : cell));
    const texts = distinct(rounded).length === distinct(cells).length ? rounded : cells;
    return cells.map((cell, index) => ({ cell, text: String(texts[index]), label: describeLevel(axis, index) }));
  });
  return [...new Map(found.map((category) => [category.cell, category])).values()];
}

/**
 * Makes a column categorical, and returns its levels.
 * @param {Draft} recipe
 * @param {string} column
 * @param {(Axis | null | undefined)[]} axes
 * @param {boolean} sorted whether numbers rise
 */
export function categorise({ levels, names }, column, axes, sorted) {
  const found = categories(axes);
  if (sorted && found.every(({ cell }) => typeof cell === 'number'))
    found.sort((a, b) => Number(a.cell) - Number(b.cell));
  levels[column] = found.map(({ cell }) => cell);
  names[column] = found.map(({ text }) => text);
  return [...new Map(found.map((category) => [category.text, category])).values()];
}

/**
 * Adds a categorical column whose cells follow from another's, and returns its name.
 * @param {Draft} recipe
 * @param {string} name
 * @param {string[]} levels
 * @param {string} source
 * @param {(cell: Cell) => string | undefined} levelOf
 */
export function derive(recipe, name, levels, source, levelOf) {
  const { columns, rows } = recipe.table;
  const [column, from] = [freeColumn(columns, name), columns.indexOf(source)];
  recipe.table = { columns: [...columns, column], rows: rows.map((row) => [...row, levelOf(row[from]) ?? null]) };
  recipe.levels[column] = levels;
  return column;
}

/**
 * Puts the statuses other than ok that a table has in their usual order, and returns them with their letters.
 * @param {Basis} basis
 */
export function troubles({ columns, recipe }) {
  const place = recipe.table.columns.indexOf(columns.status);
  const found = new Set(recipe.table.rows.map((row) => row[place]));
  const letters = [...'iuf'].filter((letter) => found.has(STATUSES[letter]));
  const statuses = letters.map((letter) => STATUSES[letter]);
  if (statuses.length) recipe.levels[columns.status] = statuses;
  return { letters, statuses };
}

/**
 * The angle that keeps the labels of an x axis apart.
 * @param {{text: string}[]} levels
 */
export const turnFor = (levels) =>
  levels.reduce((letters, { text }) => letters + text.length + 2, 0) > LETTERS_ON_AN_AXIS ? 45 : 0;
