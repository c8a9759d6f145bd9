// The gateway's answers, worked out in the browser from the rows that a report holds.
import { extent } from '../charts/scales.js';
import { placeOf, rowTest, sortRows } from '../table/rows.js';
import { isOutput, isVariable, STATUSES } from './columns.js';
import { PAGE_SIZE } from './view.js';

/** @import { Cell } from '../table/filters.js' */
/** @import { Bin, Overview, Pair, Rows, SweepColumn, TablePage, View } from './types.js' */

const USUAL_OUTPUTS = { table: 8, overview: 4 };
const LINES = { passing: 500, others: 150 };
const MAX_LEVELS = 60;

/** @param {Rows} all @param {View} view @returns {TablePage} */
export function tablePageOf(all, view) {
  const passing = sortRows(all.columns, all.rows.filter(rowTest(all.columns, view.filters)), view.sort);
  const { columns, narrow } = choose(all.columns, view.columns, USUAL_OUTPUTS.table);
  const rows = passing.slice(view.page * PAGE_SIZE, (view.page + 1) * PAGE_SIZE).map(narrow);
  return { columns, rows, read: all.rows.length, passed: passing.length, reachable: passing.length };
}

/** @param {Rows} all @param {Pick<View, 'filters' | 'axes' | 'binned'>} view @returns {Overview} */
export function overviewOf(all, view) {
  const { columns, narrow } = choose(all.columns, view.axes, USUAL_OUTPUTS.overview);
  const passes = rowTest(all.columns, view.filters);
  const drawn = [...all.rows].sort((a, b) => lot(a[0]) - lot(b[0]));
  const [passing, others] = [true, false].map((side) => drawn.filter((row) => passes(row) === side).map(narrow));
  const rows = [...passing, ...others];
  const status = placeOf(columns, 'status');
  const output = columns.find(({ id }) => id === view.binned) ?? columns.find(isOutput);
  const counted = output?.poolsUnstable ? ['ok', 'unstable'] : ['ok'];

  /** @param {Cell[][]} some */
  const statusesOf = (some) => STATUSES.map((name) => some.filter((row) => row[status] === name).length);
  /** @param {number} variable @param {(row: Cell[], index: number) => boolean} holds @returns {Bin} */
  function binOf(variable, holds) {
    const some = passing.filter(holds);
    const counting = some.filter((row) => counted.includes(String(row[status])));
    const values = output ? numbersIn(counting, columns.indexOf(output)) : [];
    return {
      range: extent(numbersIn(some, variable)) ?? [null, null],
      statuses: statusesOf(some),
      count: values.length,
      values: meanAndSpread(values),
      logarithms: meanAndSpread(values.every((value) => value > 0) ? values.map(Math.log10) : []),
    };
  }
  /** @param {SweepColumn} column @param {number} at */
  function binsOf({ edges, levels }, at) {
    if (edges) {
      const inner = edges.slice(1);
      const places = passing.map((row) => inner.filter((edge) => edge <= Number(row[at])).length);
      return edges.map((_, bin) => binOf(at, (_, index) => places[index] === bin));
    }
    const texts = levels ?? [...new Set(rows.map((row) => String(row[at])))].sort();
    return texts.length > MAX_LEVELS
      ? null
      : texts.map((level) => ({ ...binOf(at, (row) => row[at] === level), level }));
  }

  return {
    columns,
    read: rows.length,
    passed: passing.length,
    readStatuses: statusesOf(rows),
    passedStatuses: statusesOf(passing),
    extents: columns.map((_, at) => extent(numbersIn(rows, at)) ?? [null, null]),
    lines: passing.slice(0, LINES.passing),
    otherLines: others.slice(0, LINES.others),
    binned: output?.id ?? null,
    variables: columns.flatMap((column, at) => {
      const bins = isVariable(column) && binsOf(column, at);
      return bins ? [{ column: column.id, bins }] : [];
    }),
  };
}

/**
 * Keeps some of the outputs: those named, or else the first.
 * @param {SweepColumn[]} all
 * @param {string[]} named
 * @param {number} usual
 */
function choose(all, named, usual) {
  const outputs = all.filter(isOutput);
  const kept = named.length ? named.flatMap((id) => outputs.filter((one) => one.id === id)) : outputs.slice(0, usual);
  const columns = all.flatMap((column) => (column === outputs[0] ? kept : isOutput(column) ? [] : [column]));
  const places = columns.map((column) => all.indexOf(column));
  return { columns, narrow: (/** @type {Cell[]} */ row) => places.map((at) => row[at]) };
}

/** Shuffles the scenarios, the same way every time. @param {Cell} scenario */
function lot(scenario) {
  const mixed = Math.imul(Number(scenario), 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}

/** @param {Cell[][]} rows @param {number} at */
const numbersIn = (rows, at) => rows.map((row) => row[at]).filter((cell) => typeof cell === 'number');

/** @param {number[]} values @returns {Pair} */
function meanAndSpread(values) {
  const { length } = values;
  const mean = values.reduce((sum, value) => sum + value, 0) / length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return [length ? mean : null, length > 1 ? Math.sqrt(squares / (length - 1)) : null];
}
