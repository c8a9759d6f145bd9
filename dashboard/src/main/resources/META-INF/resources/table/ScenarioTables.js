import { html, useMemo, useState } from '../lib/html.js';
import { Select } from '../ui/fields.js';
import { DataTable } from './DataTable.js';
import { outputTables } from './outputTables.js';

/**
 * All the numbers of one scenario, in a table by species, population, patch or whatever else they run over.
 * @param {object} props
 * @param {import('../types.js').Detail} props.detail
 * @param {{name: string, label: string}[]} props.fields those of the outline
 * @param {string} [props.chosen] the id of a table, for a page that keeps the choice in its link
 * @param {(id: string) => void} [props.onChoose]
 */
export function ScenarioTables({ detail, fields, chosen, onChoose }) {
  const tables = useMemo(() => outputTables(detail, fields), [detail, fields]);
  const [own, setOwn] = useState(/** @type {string | null} */ (null));
  const table = tables.find(({ id }) => id === (chosen ?? own)) ?? tables.at(0);
  const rows = useMemo(() => table?.rows() ?? [], [table]);
  if (!table) return html`<p class="muted">This scenario has no numbers.</p>`;
  return html`<div class="stack table-view">
    ${
      tables.length > 1 &&
      html`<div class="table-controls">
        <${Select} label="A row for each" value=${table.id} options=${tables.map(({ id, title }) => [id, title])} onChange=${onChoose ?? setOwn} />
      </div>`
    }
    <${DataTable} key=${table.id} label=${`Numbers by ${table.title}`} columns=${table.columns} rows=${rows} sort=${table.sort} />
  </div>`;
}
