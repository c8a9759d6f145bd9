import { html, useState } from '../lib/html.js';
import { FilterBar } from '../table/FilterBar.js';
import { describeColumn, describeColumns, isOutput } from './columns.js';
import { partialNote, passedNote } from './coverage.js';
import { OutputPicker } from './OutputPicker.js';

/** @import { Filters } from '../table/filters.js' */
/** @import { Counts, SweepColumn, ViewProps } from './types.js' */

/**
 * What stands above the table and the parallel coordinates alike: the outputs, the filters, and how many scenarios pass.
 * `most` limits the outputs, and `detail` and the children follow the count.
 * @param {ViewProps<Counts & {columns: SweepColumn[]}> & {most: number, onOutputs: (ids: string[]) => void, detail: string, children?: unknown}} props
 */
export function Toolbar({ outline, answer, view, onChange, most, offered, onOutputs, detail, children }) {
  const [picking, setPicking] = useState(false);
  const { columns } = answer.value;
  const partial = partialNote(outline, answer);
  return html`<div class="actions explore-toolbar">
      <button onClick=${() => setPicking(true)}>Choose outputs</button>
      <${FilterBar} columns=${describeColumns(outline, columns)} describe=${describeColumn.bind(null, outline)}
        filters=${view.filters} onChange=${(/** @type {Filters} */ filters) => onChange({ filters })} />
    </div>
    <div class="table-controls">
      <p class="passed" role=${partial ? undefined : 'status'}>${passedNote(answer)}${detail}</p>
      ${partial && html`<p class="notice coverage">${partial}</p>`}
      ${children}
      ${
        picking &&
        html`<${OutputPicker} ...${{ outline, most, offered }} shown=${columns.filter(isOutput).map(({ id }) => id)}
        onChange=${onOutputs} onClose=${() => setPicking(false)} />`
      }
    </div>`;
}
