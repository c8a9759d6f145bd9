import { formatNumber } from '../charts/format.js';
import { html } from '../lib/html.js';

/** @import { Cell, Column } from './filters.js' */
/** @import { Sort } from './rows.js' */

/**
 * One page of a table, wherever it was sorted and filtered. The first column names the rows.
 * @param {object} props
 * @param {string} props.label
 * @param {Column[]} props.columns
 * @param {Cell[][]} props.rows
 * @param {Sort | null} props.sort
 * @param {(sort: Sort) => void} props.onSort
 * @param {(row: Cell[]) => boolean} [props.isSelected]
 * @param {(row: Cell[]) => void} [props.onOpen]
 */
export function Table({ label, columns, rows, sort, onSort, isSelected, onOpen }) {
  /** @param {Column} column */
  function heading({ id, label: words, text, whole }) {
    const [name, part] = words.split(/: (.+)/s);
    const order = sort?.column === id ? (sort.descending ? 'descending' : 'ascending') : undefined;
    // Of measured numbers, the largest are the first to be looked for.
    const descending = order ? order === 'ascending' : !text && !whole;
    return html`<th key=${id} scope="col" class=${text ? '' : 'number'} aria-sort=${order}>
      <button onClick=${() => onSort({ column: id, descending })}>
        <span>${name}${part && html`: <span class="part">${part}</span>`}</span><span class="sort-mark" aria-hidden="true">${order === 'ascending' ? '▲' : '▼'}</span>
      </button>
    </th>`;
  }

  /** @param {Cell[]} row */
  function line(row) {
    const [name, ...others] = columns.map((column, at) => showCell(column, row[at]));
    // The button is for the keyboard; its click reaches the row.
    const head = onOpen
      ? html`<button aria-label=${`Open ${columns[0].label} ${name.text}`}>${name.text}</button>`
      : name.text;
    return html`<tr class=${isSelected?.(row) ? 'selected' : ''} onClick=${() => onOpen?.(row)}>
      <th scope="row" class=${name.look}>${head}</th>
      ${others.map(({ text, look, title }) => html`<td class=${look} title=${title}>${text}</td>`)}
    </tr>`;
  }

  return html`<div class=${onOpen ? 'data-table opens' : 'data-table'} tabindex="0" role="group" aria-label=${label}>
    <table>
      <thead><tr>${columns.map(heading)}</tr></thead>
      <tbody>${rows.map(line)}</tbody>
    </table>
  </div>`;
}

const LONG_TEXT = 40;

/** A rounded number has all its digits as its title. @param {Column} column @param {Cell} cell */
function showCell({ text, whole, digits }, cell) {
  if (typeof cell === 'string') return { text: cell, look: cell.length > LONG_TEXT ? 'long' : '' };
  if (cell === null) return text ? { text: '', look: '' } : { text: '–', look: 'number muted', title: 'No value' };
  if (whole) return { text: cell.toLocaleString('en'), look: 'number' };
  return { text: formatNumber(cell, digits), look: 'number', title: String(cell) };
}

/**
 * @param {object} props
 * @param {number} props.page from 0
 * @param {number} props.size rows to a page
 * @param {number} props.count of the rows that can be reached
 * @param {(page: number) => void} props.onPage
 */
export function Pager({ page, size, count, onPage }) {
  const last = lastPage(count, size);
  if (last === 0 && page === 0) return null;
  /** @param {string} name @param {number} target */
  function step(name, target) {
    const exists = target >= 0 && target <= last && target !== page;
    return html`<button class="small" aria-disabled=${!exists} onClick=${() => exists && onPage(target)}>${name}</button>`;
  }
  return html`<div class="actions table-pager">
    <span class="muted">Page ${(page + 1).toLocaleString('en')} of ${(last + 1).toLocaleString('en')}</span>
    ${step('First page', 0)} ${step('Previous page', Math.min(page - 1, last))} ${step('Next page', page + 1)}
  </div>`;
}

/** From 0. @param {number} count @param {number} size */
export const lastPage = (count, size) => Math.max(0, Math.ceil(count / size) - 1);
