import { html } from '../lib/html.js';
import { whole } from '../charts/format.js';
import { Pager, Table } from '../table/Table.js';
import { describeColumns, isOutput } from './columns.js';
import { Toolbar } from './Toolbar.js';
import { PAGE_SIZE, USUAL_VIEW } from './view.js';

/** @import { Cell } from '../table/filters.js' */
/** @import { Sort } from '../table/rows.js' */
/** @import { TablePage, ViewProps } from './types.js' */

const MAX_OUTPUTS = 60;

/** A row for each scenario. @param {ViewProps<TablePage>} props */
export function ResultsTable(props) {
  const { outline, answer, view, onChange, busy = false, selected, onOpen } = props;
  const { columns, rows, passed, reachable } = answer.value;
  /** The table is not left sorted by a column that has gone. @param {string[]} outputs */
  function choose(outputs) {
    const gone = columns.filter(isOutput).some(({ id }) => id === view.sort.column && !outputs.includes(id));
    onChange({ columns: outputs, sort: gone ? USUAL_VIEW.sort : view.sort });
  }
  return html`<section class="card stack table-view results" aria-label="Table of results" aria-busy=${busy}>
    <${Toolbar} ...${props} most=${MAX_OUTPUTS} onOutputs=${choose}
      detail=${reachable < passed ? `. All of them are sorted, and the pages hold the first ${whole(reachable)}.` : ''} />
    <${Table} label="Scenarios" columns=${describeColumns(outline, columns)} rows=${rows} page=${view.page} sort=${view.sort}
      onSort=${(/** @type {Sort} */ sort) => onChange({ sort })}
      isSelected=${(/** @type {Cell[]} */ row) => row[0] === selected}
      onOpen=${(/** @type {Cell[]} */ row) => onOpen(Number(row[0]))} />
    <${Pager} page=${view.page} size=${PAGE_SIZE} count=${reachable} onPage=${(/** @type {number} */ page) => onChange({ page })} />
  </section>`;
}
