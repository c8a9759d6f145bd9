import { formatNumber } from '../charts/format.js';
import { Definition } from '../glossary/Definition.js';
import { html, useEffect, useRef } from '../lib/html.js';
import { digitsFor } from './rows.js';

/** @import { Cell, Column } from './filters.js' */
/** @import { Sort } from './rows.js' */

/**
 * One page of a table, wherever it was sorted and filtered. The first column names the rows.
 * @param {object} props
 * @param {string} props.label
 * @param {Column[]} props.columns
 * @param {Cell[][]} props.rows
 * @param {number} props.page
 * @param {Sort | null} props.sort
 * @param {(sort: Sort) => void} props.onSort
 * @param {(row: Cell[]) => boolean} [props.isSelected]
 * @param {(row: Cell[]) => void} [props.onOpen]
 */
export function Table({ label, columns, rows, page, sort, onSort, isSelected, onOpen }) {
  const box = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => void box.current?.scrollTo({ top: 0 }), [page, sort?.column, sort?.descending]);
  const digits = columns.map((column, at) => column.digits ?? digitsFor(rows.map((row) => row[at])));

  /** @param {Column} column @param {number} at */
  function heading({ id, label: words, text, whole, field }, at) {
    const [name, part] = words.split(/: (.+)/s);
    const order = sort?.column === id ? (sort.descending ? 'descending' : 'ascending') : undefined;
    // Of measured numbers, the largest are the first to be looked for.
    const descending = order ? order === 'ascending' : !text && !whole;
    const mark = order && html`<span class="sort-mark" aria-hidden="true">${sort?.descending ? '▼' : '▲'}</span>`;
    return html`<th key=${id} scope="col" class=${text ? '' : 'number'} aria-sort=${order}>
      <button onClick=${() => onSort({ column: id, descending })}>
        ${name}${part ? html`: <span class="part">${part}${mark}</span>` : mark}
      </button>
      ${field && field !== columns[at - 1]?.field && html`<${Definition} field=${field} />`}
    </th>`;
  }

  /** @param {Cell[]} row */
  function line(row) {
    const [name, ...others] = columns.map((column, at) => showCell(column, row[at], digits[at]));
    // The button is for the keyboard; its click reaches the row.
    const head = onOpen
      ? html`<button aria-label=${`Open ${columns[0].label} ${name.text}`}>${name.text}</button>`
      : name.text;
    return html`<tr class=${isSelected?.(row) ? 'selected' : ''} onClick=${() => onOpen?.(row)}>
      <th scope="row" class=${name.look}>${head}</th>
      ${others.map(({ text, look, title }) => html`<td class=${look} title=${title}>${text}</td>`)}
    </tr>`;
  }

  return html`<div class=${onOpen ? 'data-table opens' : 'data-table'} ref=${box} tabindex="0" role="group" aria-label=${label}>
    <table>
      <thead><tr>${columns.map(heading)}</tr></thead>
      <tbody>${rows.map(line)}</tbody>
    </table>
  </div>`;
}

const LONG_TEXT = 40;

/** A rounded number has all its digits as its title. @param {Column} column @param {Cell} cell @param {number} digits */
function showCell({ text, whole }, cell, digits) {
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
    return html`<button class="small" aria-label=${`${name} page`} aria-disabled=${!exists} onClick=${() => exists && onPage(target)}>${name}</button>`;
  }
  return html`<div class="actions table-pager">
    <span class="muted">Page ${(page + 1).toLocaleString('en')} of ${(last + 1).toLocaleString('en')}</span>
    ${step('First', 0)} ${step('Previous', Math.min(page - 1, last))} ${step('Next', page + 1)}
  </div>`;
}

/** From 0. @param {number} count @param {number} size */
export const lastPage = (count, size) => Math.max(0, Math.ceil(count / size) - 1);
