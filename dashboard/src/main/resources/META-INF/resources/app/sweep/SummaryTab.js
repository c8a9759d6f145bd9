/** @import {Choice} from '../../summary/SensitivityView.js' */
/** @import {SensitivityPage} from '../../summary/types.js' */
/** @import {Outline} from '../../types.js' */
/** @import {Sweep} from '../types.js' */
import { html, useRef } from '../../lib/html.js';
import { whole } from '../../charts/format.js';
import { CrossingsView } from '../../summary/CrossingsView.js';
import {
  columnCount,
  crossable,
  fieldsWithColumns,
  OK,
  pageWith,
  usualColumn,
  isGradient,
  usualCrossings,
} from '../../summary/questions.js';
import { SensitivityView } from '../../summary/SensitivityView.js';
import { Input, Select } from '../../ui/fields.js';
import { useResource } from '../hooks/useResource.js';
import { useSettled } from '../hooks/useSettled.js';
import { countParameter, updateQuery } from '../route.js';
import { Empty, LoadFailure } from '../ui/states.js';
import { doneOfTotal } from './Progress.js';
import { getCrossings, getSensitivity, untilCaughtUp } from './summaryRequests.js';
import { isUnfinished } from './SweepActions.js';
import { openScenario } from './SweepNotes.js';

/** @typedef {{sweep: Sweep, outline: Outline, query: URLSearchParams}} Props */

/** Without a signed output, no level suggests itself. @param {Outline} outline */
export function hasSummary(outline) {
  if (outline.sensitivity) return fieldsWithColumns(outline).length > 0;
  const usual = usualCrossings(outline);
  return Boolean(usual?.field.signed && isGradient(usual.variable));
}

/** @param {Props} props */
export function SummaryTab(props) {
  const { sweep, outline } = props;
  if (sweep.state === 'done')
    return html`<${outline.sensitivity ? Sensitivity : Crossings} key=${sweep.id} ...${props} />`;
  return html`<${Empty} title=${`${outline.sensitivity ? 'Sensitivity needs' : 'The list of crossings needs'} every scenario`}>
    <p>
      The sweep is ${sweep.state}, with ${doneOfTotal(sweep)} done.${' '}
      ${isUnfinished(sweep) ? 'The summary will appear here when it ends.' : 'Clone it to run it again.'}
    </p>
  <//>`;
}

/** @param {Props} props */
function Sensitivity({ sweep, outline, query }) {
  const fields = fieldsWithColumns(outline);
  const plotted = fields.find(({ name }) => outline.plots.some(({ y }) => y === name));
  const field = fields.find(({ name }) => name === query.get('output')) ?? plotted ?? fields[0];
  const number = countParameter(query, 'column');
  const column = number && number <= columnCount(field) ? number - 1 : usualColumn(field);
  const choice = { field: query.get('output') === OK ? OK : field.name, column };

  const pages = useRef(/** @type {SensitivityPage[]} */ ([]));
  /** @param {AbortSignal} signal */
  async function load(signal) {
    if (pageWith(pages.current, choice.field, column)) return null;
    const answer = await getSensitivity(sweep.id, field.name, column, signal);
    if (answer.summary) pages.current.push(answer.summary);
    return answer;
  }
  const resource = useResource(load, `${choice.field} ${column}`, { againIn: untilCaughtUp });
  /** @param {Choice} next */
  const onChoose = (next) =>
    updateQuery({ output: next.field, column: next.field === OK ? null : String(next.column + 1) });

  return html`<${SensitivityView} ...${{ outline, choice, onChoose }} page=${pageWith(pages.current, choice.field, column)} largeNoise=${sweep.caveats.largeNoise}>
    <${Reading} resource=${resource} sweep=${sweep} />
  <//>`;
}

/** @param {Props} props */
function Crossings({ sweep, outline, query }) {
  const [fields, variables, usual] = [fieldsWithColumns(outline), crossable(outline), usualCrossings(outline)];
  const field = fields.find(({ name }) => name === query.get('output')) ?? usual?.field ?? fields[0];
  const variable = variables.find(({ name }) => name === query.get('along')) ?? usual?.variable ?? variables[0];
  const typed = query.get('level') ?? (field.signed ? '0' : '');
  const level = useSettled(typed).trim();
  const along = `${variable.name}=${level}`;
  const asks = level !== '' && level === typed.trim();
  const resource = useResource(
    async (signal) => (asks ? getCrossings(sweep.id, field.name, along, signal) : null),
    asks && `${field.name} ${along}`,
    { againIn: untilCaughtUp },
  );
  const found = asks && !resource.stale ? resource.value?.summary : null;

  /** @param {{name: string, label: string}[]} named */
  const options = (named) => named.map(({ name, label }) => [name, label]);
  const controls = html`
    <${Select} label="Output" value=${field.name} options=${options(fields)} onChange=${(/** @type {string} */ output) => updateQuery({ output, level: null })} />
    <${Select} label="Along" value=${variable.name} options=${options(variables)} onChange=${(/** @type {string} */ name) => updateQuery({ along: name })} />
    <${Input} label="Level" value=${typed} size="8" onChange=${(/** @type {string} */ text) => updateQuery({ level: text })} />
  `;
  return html`<${CrossingsView} outline=${outline} field=${field.name} controls=${controls} found=${found} onOpen=${openScenario}>
    ${
      typed.trim()
        ? !found && html`<${Reading} resource=${resource} sweep=${sweep} />`
        : html`<p class="muted">Give a level, to find the values of ${variable.label} at which this output passes it.</p>`
    }
  <//>`;
}

/** @param {{resource: {error: unknown, stale: boolean, value: {read: number} | null}, sweep: Sweep}} props */
function Reading({ resource, sweep }) {
  if (resource.error) return html`<${LoadFailure} resource=${resource} />`;
  const read = resource.stale ? 0 : resource.value?.read;
  return html`<p class="loading" role="status">Reading the results…${read ? ` ${whole(read)} of ${whole(sweep.total)}` : ''}</p>`;
}
