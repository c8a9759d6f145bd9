import { toCsv } from '../charts/code/csv.js';
import { plural, whole } from '../charts/format.js';
import { html, useMemo, useState } from '../lib/html.js';
import { fileStem, saveFile } from '../ui/saveFile.js';
import { FilterBar } from './FilterBar.js';
import { rowTest, searchRows, sortRows } from './rows.js';
import { lastPage, Pager, Table } from './Table.js';

/** @import { Cell, Column, Filters } from './filters.js' */
/** @import { Sort } from './rows.js' */

/** So few rows are taken in at a glance, and need no search. */
const FEW = 10;

/**
 * A table whose rows are all at hand: sorted, filtered and searched in the browser.
 * @param {object} props
 * @param {string} props.label
 * @param {Column[]} props.columns the first names the rows
 * @param {Cell[][]} props.rows
 * @param {Sort | null} [props.sort] until the user chooses another
 * @param {number} [props.pageSize]
 * @param {(row: Cell[]) => boolean} [props.isSelected]
 * @param {(row: Cell[]) => void} [props.onOpen]
 */
export function DataTable({ label, columns, rows, sort: usual = null, pageSize = 100, isSelected, onOpen }) {
  const [view, setView] = useState({
    search: '',
    filters: /** @type {Filters} */ ({}),
    sort: /** @type {Sort | null} */ (null),
    page: 0,
  });
  /** @param {Partial<typeof view>} changes */
  const change = (changes) => setView({ ...view, page: 0, ...changes });
  const { search, filters } = view;
  const sort = view.sort ?? usual;
  const kept = useMemo(
    () => sortRows(columns, searchRows(rows, search).filter(rowTest(columns, filters)), sort),
    [columns, rows, search, filters, sort],
  );
  const page = Math.min(view.page, lastPage(kept.length, pageSize));
  const narrowed = kept.length < rows.length;
  const save = () =>
    saveFile(`${fileStem(label)}.csv`, toCsv({ columns: columns.map((column) => column.label), rows: kept }));

  return html`<div class="stack table-view">
    ${
      (rows.length > FEW || narrowed) &&
      html`<div class="actions">
        ${
          columns.some(({ text }) => text) &&
          html`<input type="search" placeholder="Search the names" aria-label=${`Search: ${label}`} value=${search}
            onInput=${(/** @type {{currentTarget: HTMLInputElement}} */ event) => change({ search: event.currentTarget.value })} />`
        }
        <${FilterBar} columns=${columns} filters=${filters} onChange=${(/** @type {Filters} */ next) => change({ filters: next })} />
        <span class="muted" role="status">${narrowed && `${whole(kept.length)} of `}${plural(rows.length, 'row')}</span>
        <button class="small" onClick=${save}>Save as CSV</button>
      </div>`
    }
    <${Table} ...${{ label, columns, page, sort, isSelected, onOpen }} rows=${kept.slice(page * pageSize, (page + 1) * pageSize)}
      onSort=${(/** @type {Sort} */ next) => change({ sort: next })} />
    <${Pager} page=${page} size=${pageSize} count=${kept.length} onPage=${(/** @type {number} */ next) => change({ page: next })} />
  </div>`;
}
