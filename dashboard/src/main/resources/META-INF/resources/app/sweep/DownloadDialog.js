/** @import {Outline} from '../../types.js' */
/** @import {Sweep} from '../types.js' */
import { html, useState } from '../../lib/html.js';
import { crossable, usualCrossings } from '../../summary/questions.js';
import { Dialog } from '../../ui/Dialog.js';
import { Checkbox, Checkboxes, Input, Select } from '../../ui/fields.js';
import { isTemporary, resultsAddress } from '../api.js';
import { useResource } from '../hooks/useResource.js';
import { useSettled } from '../hooks/useSettled.js';
import { Address } from '../ui/CopyLink.js';
import { Failure } from '../ui/states.js';
import { doneOfTotal } from './Progress.js';
import { checkDownload } from './summaryRequests.js';

const FORMATS = [
  ['csv', 'CSV'],
  ['parquet', 'Parquet'],
  ['jsonl', 'JSON Lines'],
];

/** @param {Outline} outline */
const tablesOf = (outline) => [
  ['results', 'The results'],
  ...(outline.sensitivity ? [['sensitivity', 'Sensitivity']] : []),
  ...(crossable(outline).length ? [['crossings', 'Crossings']] : []),
];

/** @param {{sweep: Sweep, outline: Outline, onClose: () => void}} props */
export function DownloadDialog({ sweep, outline, onClose }) {
  const names = outline.fields.map(({ name }) => name);
  const tables = tablesOf(outline);
  const [table, setTable] = useState('results');
  const [format, setFormat] = useState('csv');
  const [columns, setColumns] = useState(names);
  const [long, setLong] = useState(false);
  const [pooled, setPooled] = useState(false);
  const [along, setAlong] = useState(usualCrossings(outline)?.variable.name ?? '');
  const [level, setLevel] = useState('0');

  const [results, crossings] = [table === 'results', table === 'crossings'];
  const unfinished = sweep.state !== 'done';
  const everything = columns.length === names.length;
  const pools = outline.replicates > 1 && table !== 'sensitivity';
  const address = new URL(
    resultsAddress(sweep.id, {
      format,
      columns: everything ? [] : columns,
      long: results && long,
      pooled: pools && pooled,
      partial: results && unfinished,
    }),
  );
  if (!results) address.searchParams.set(table, crossings ? `${along}=${level.trim()}` : 'true');
  const checked = useSettled(results || unfinished ? '' : address.search);
  const { error } = useResource(async (signal) => checked && checkDownload(sweep.id, checked, signal), checked);
  const refusal = checked === address.search && !isTemporary(error) ? error : null;
  const obstacle =
    (unfinished && !results && 'Needs every scenario') ||
    (!everything && !columns.length && 'Choose a column') ||
    (refusal && 'Download');

  return html`
    <${Dialog} title="Download the results" onClose=${onClose}>
      ${
        unfinished &&
        html`<p class="notice">
          The sweep is ${sweep.state}: ${results ? 'the file will hold only the scenarios that are done, now' : 'this table needs every scenario, and those done are'} ${doneOfTotal(sweep)}.
        </p>`
      }
      <div class="summary-controls">
        ${tables.length > 1 && html`<${Select} label="Table" value=${table} options=${tables} onChange=${setTable} />`}
        <${Select} label="Format" value=${format} options=${FORMATS} onChange=${setFormat} />
      </div>
      ${
        crossings &&
        html`<div class="summary-controls">
          <${Select} label="Along" value=${along} options=${crossable(outline).map(({ name, label }) => [name, label])} onChange=${setAlong} />
          <${Input} label="Level" value=${level} onChange=${setLevel} />
        </div>`
      }
      <div class="columns">
        <${Checkboxes} legend="Columns" options=${names.map((name) => [name, name])} chosen=${columns} onChange=${setColumns} />
        <button class="small" onClick=${() => setColumns(everything ? [] : names)}>${everything ? 'Choose none' : 'Choose all'}</button>
      </div>
      ${
        (results || pools) &&
        html`<fieldset>
          <legend>Layout</legend>
          ${results && html`<${Checkbox} label="Long (tidy): a row for each number" checked=${long} onChange=${setLong} />`}
          ${pools && html`<${Checkbox} label=${`Pooled: the mean ${results ? 'and spread ' : ''}of the replicates`} checked=${pooled} onChange=${setPooled} />`}
        </fieldset>`
      }
      <${Failure} error=${refusal} />
      <${Address} label="Or read it from R or Python" address=${address.href} />
      <div class="actions">
        <button onClick=${onClose}>Close</button>
        ${
          obstacle
            ? html`<button disabled>${obstacle}</button>`
            : html`<a class="button primary" href=${address.href} download>${unfinished ? 'Download what is done' : 'Download'}</a>`
        }
      </div>
    <//>
  `;
}
