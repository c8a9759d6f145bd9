// Which rows of a table count. A brush on an axis and a filter on a column are the same thing.
import { formatNumber } from '../charts/format.js';

/** @typedef {number | string | null} Cell */

/**
 * @typedef {object} Column
 * @property {string} id
 * @property {string} label
 * @property {boolean} [text] its cells are not numbers
 * @property {string[] | null} [levels] all the texts that it can hold, if they are few
 * @property {number} [digits] how many are shown; unless given, 4, or as many as tell the rows apart
 * @property {string} [field] the output that it holds, whose definition is offered
 * @property {boolean} [whole] its numbers count things, and are shown in full
 */

/**
 * What a cell must meet: all that is given. Both ends are included, and an empty cell meets nothing.
 * @typedef {{from?: number, to?: number, among?: string[], containing?: string}} Filter
 */
/** @typedef {Record<string, Filter>} Filters by the id of their column */

const CONDITION = /^([^<>=~]+)(>=|<=|=|~)(.*)$/s;
const MAX_LEVELS_NAMED = 4;

/** @param {Filter} filter @param {Cell} cell */
export function passes({ from = -Infinity, to = Infinity, among, containing = '' }, cell) {
  if (typeof cell === 'number') return cell >= from && cell <= to;
  return cell !== null && (among?.includes(cell) ?? true) && cell.toLowerCase().includes(containing.toLowerCase());
}

/**
 * @param {Filters} filters
 * @param {string} id
 * @param {Filter | null} filter null, or one that asks nothing, removes the column's filter
 * @returns {Filters}
 */
export function withFilter(filters, id, filter) {
  const changed = { ...filters, [id]: filter ?? {} };
  if (!conditions({ [id]: changed[id] }).length) delete changed[id];
  return changed;
}

/** As the gateway takes them: `cv.total>=0.1`, `status=ok`, `message~extinct`. @param {Filters} filters */
export function conditions(filters) {
  return Object.entries(filters).flatMap(([id, { from, to, among = [], containing }]) => [
    ...(from === undefined ? [] : [`${id}>=${from}`]),
    ...(to === undefined ? [] : [`${id}<=${to}`]),
    ...among.map((level) => `${id}=${level}`),
    ...(containing ? [`${id}~${containing}`] : []),
  ]);
}

/** One parameter of a link. @param {Filters} filters */
export const formatFilters = (filters) =>
  conditions(filters)
    .map((condition) => condition.replace(/[%;]/g, encodeURIComponent))
    .join(';');

/** Leaves out what it cannot read. @param {string} text @returns {Filters} */
export function parseFilters(text) {
  /** @type {Map<string, Filter>} */
  const filters = new Map();
  for (const condition of text.split(';')) {
    const [, id, relation, value] = CONDITION.exec(condition.replace(/%25|%3B/g, decodeURIComponent)) ?? [];
    const bounds = relation === '>=' || relation === '<=';
    if (!id || (bounds && Number.isNaN(parseNumber(value)))) continue;
    const filter = filters.get(id) ?? {};
    filters.set(id, filter);
    if (bounds) filter[relation === '>=' ? 'from' : 'to'] = parseNumber(value);
    else if (relation === '=') (filter.among ??= []).push(value);
    else filter.containing = value;
  }
  return Object.fromEntries(filters);
}

/** NaN unless it is a finite decimal number. @param {string} text */
export function parseNumber(text) {
  const plain = text.trim().replaceAll('−', '-');
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) && Number.isFinite(+plain) ? +plain : NaN;
}

/** In words, with every digit of its ends. @param {Column} column @param {Filter} filter */
export function describeFilter({ label, whole }, { from, to, among, containing }) {
  const [low, high] = [from, to].map((end) => (whole ? String(end) : formatNumber(end, 17)));
  const parts = [];
  if (from !== undefined && to !== undefined) parts.push(from === to ? `= ${low}` : `from ${low} to ${high}`);
  else if (from !== undefined) parts.push(`≥ ${low}`);
  else if (to !== undefined) parts.push(`≤ ${high}`);
  if (among) parts.push(`is ${among.length > MAX_LEVELS_NAMED ? `one of ${among.length}` : among.join(' or ')}`);
  if (containing) parts.push(`contains “${containing}”`);
  return `${label} ${parts.join(' and ')}`;
}
