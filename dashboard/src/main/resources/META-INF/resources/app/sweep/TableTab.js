/** @import {Outline} from '../../types.js' */
/** @import {Sweep} from '../types.js' */
import { ResultsTable } from '../../explore/ResultsTable.js';
import { formatSort, PAGE_SIZE } from '../../explore/view.js';
import { html } from '../../lib/html.js';
import { ScenarioTables } from '../../table/ScenarioTables.js';
import { Input, Select } from '../../ui/fields.js';
import { findScenario } from '../api.js';
import { useResource } from '../hooks/useResource.js';
import { countParameter, updateQuery } from '../route.js';
import { Awaiting } from '../ui/states.js';
import { ScanView } from './ScanView.js';

/** @typedef {{sweep: Sweep, outline: Outline, query: URLSearchParams}} Props */

const ROWS = [
  ['', 'All scenarios'],
  ['one', 'One scenario, by species or patch'],
];

/** @param {import('../../explore/types.js').View} view */
const parameters = ({ columns, sort, page }) => ({
  outputs: columns.join(),
  sort: formatSort(sort),
  offset: String(page * PAGE_SIZE),
  limit: String(PAGE_SIZE),
});

/** @param {Props} props */
export function TableTab(props) {
  const { sweep, query } = props;
  if (sweep.total === 1) return html`<${OneScenario} ...${props} number=${1} />`;
  const one = query.get('table') === 'one';
  const number = Math.min(sweep.total, countParameter(query, 'scenario') ?? 1);
  /** @param {string} text */
  const choose = (text) => /^[1-9]\d*$/.test(text) && updateQuery({ scenario: text });
  return html`<div class="stack">
    <div class="table-controls">
      <${Select} label="Table of" value=${one ? 'one' : ''} options=${ROWS} onChange=${(/** @type {string} */ table) => updateQuery({ table: table || null })} />
      ${one && html`<${Input} label="Scenario" type="number" min="1" max=${sweep.total} value=${String(number)} onChange=${choose} />`}
    </div>
    ${
      one
        ? html`<${OneScenario} ...${props} number=${number} />`
        : html`<${ScanView} ...${props} route="table" parameters=${parameters} component=${ResultsTable} />`
    }
  </div>`;
}

/** @param {Props & {number: number}} props */
function OneScenario({ sweep, outline, query, number }) {
  const resource = useResource((signal) => findScenario(sweep.id, number, signal), number, { version: sweep.done });
  const { value: detail } = resource;
  if (resource.error || (resource.pending && !detail))
    return html`<${Awaiting} resource=${resource} what="the scenario" />`;
  if (!detail) return html`<p class="notice">This scenario has not been computed.</p>`;
  const { params = {}, status, message } = detail.result;
  const facts = outline.variables.map(({ name, label }) => `${label} = ${JSON.stringify(params[name])}`);
  return html`<section class="card stack results" aria-label="Table of results" aria-busy=${resource.stale}>
    <p class="passed">${[...facts, `Status: ${status}`].join('; ')}</p>
    ${message && html`<p class="notice">${message}</p>`}
    ${detail.omitted.length > 0 && html`<p class="notice">Too large for this table, but in the results: ${detail.omitted.join(', ')}.</p>`}
    <${ScenarioTables} detail=${detail} fields=${outline.fields} chosen=${query.get('rows') ?? undefined}
      onChoose=${(/** @type {string} */ rows) => updateQuery({ rows })} />
  </section>`;
}
