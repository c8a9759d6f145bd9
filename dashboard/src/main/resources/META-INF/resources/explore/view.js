// What the table and the parallel coordinates show, as parameters of a link.
import { formatFilters, parseFilters } from '../table/filters.js';

/** @import { Sort } from '../table/rows.js' */
/** @import { View } from './types.js' */

export const PAGE_SIZE = 50;

/** @param {Sort} sort */
export const formatSort = ({ column, descending }) => (descending ? `-${column}` : column);

/** @param {URLSearchParams} query @returns {View} */
export function viewOf(query) {
  /** @param {string} name */
  const list = (name) => query.get(name)?.split(',').filter(Boolean) ?? [];
  const sort = query.get('sort') || 'scenario';
  const page = Number(query.get('page'));
  return {
    filters: parseFilters(query.get('filter') ?? ''),
    columns: list('columns'),
    sort: { column: sort.replace(/^-/, ''), descending: sort.startsWith('-') },
    page: Number.isSafeInteger(page) && page > 0 ? page - 1 : 0,
    axes: list('axes'),
    binned: query.get('binned') ?? '',
    logarithmic: query.has('scale') ? query.get('scale') === 'log' : null,
  };
}

export const USUAL_VIEW = viewOf(new URLSearchParams());

/** Any change but a turn of the page goes back to the first. @type {(view: View, changes: Partial<View>) => View} */
export const changeView = (view, changes) => ({ ...view, page: 0, ...changes });

/** @param {View} view @returns {Record<string, string | null>} null for what is as usual */
export function parametersOf({ filters, columns, sort, page, axes, binned, logarithmic }) {
  return {
    filter: formatFilters(filters) || null,
    columns: columns.join() || null,
    sort: formatSort(sort) === 'scenario' ? null : formatSort(sort),
    page: page ? String(page + 1) : null,
    axes: axes.join() || null,
    binned: binned || null,
    scale: logarithmic === null ? null : logarithmic ? 'log' : 'linear',
  };
}
