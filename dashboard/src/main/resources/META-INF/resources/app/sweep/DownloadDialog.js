/** @import {Outline} from '../../types.js' */
/** @import {Sweep} from '../types.js' */
import { html, useState } from '../../lib/html.js';
import { resultsAddress } from '../api.js';
import { Address } from '../ui/CopyLink.js';
import { Dialog } from '../../ui/Dialog.js';
import { Checkbox, Checkboxes, Select } from '../../ui/fields.js';
import { doneOfTotal } from './Progress.js';

const FORMATS = [
  ['csv', 'CSV'],
  ['parquet', 'Parquet'],
  ['jsonl', 'JSON Lines'],
];

/** @param {{sweep: Sweep, outline: Outline, onClose: () => void}} props */
export function DownloadDialog({ sweep, outline, onClose }) {
  const names = outline.fields.map(({ name }) => name);
  const [format, setFormat] = useState('csv');
  const [columns, setColumns] = useState(names);
  const [long, setLong] = useState(false);
  const [pooled, setPooled] = useState(false);
  const partial = sweep.state !== 'done';
  const everything = columns.length === names.length;
  const address = resultsAddress(sweep.id, { format, columns: everything ? [] : columns, long, pooled, partial });

  return html`
    <${Dialog} title="Download the results" onClose=${onClose}>
      ${partial && html`<p class="notice">The sweep is ${sweep.state}: the file will hold only the scenarios that are done, now ${doneOfTotal(sweep)}.</p>`}
      <${Select} label="Format" value=${format} options=${FORMATS} onChange=${setFormat} />
      <div class="columns">
        <${Checkboxes} legend="Columns" options=${names.map((name) => [name, name])} chosen=${columns} onChange=${setColumns} />
        <button class="small" onClick=${() => setColumns(everything ? [] : names)}>${everything ? 'Choose none' : 'Choose all'}</button>
      </div>
      <fieldset>
        <legend>Layout</legend>
        <${Checkbox} label="Long (tidy): a row for each number" checked=${long} onChange=${setLong} />
        ${outline.replicates > 1 && html`<${Checkbox} label="Pooled: the mean and spread of the replicates" checked=${pooled} onChange=${setPooled} />`}
      </fieldset>
      <${Address} label="Or read it from R or Python" address=${address} />
      <div class="actions">
        <button onClick=${onClose}>Close</button>
        ${
          everything || columns.length
            ? html`<a class="button primary" href=${address} download>${partial ? 'Download what is done' : 'Download'}</a>`
            : html`<button disabled>Choose a column</button>`
        }
      </div>
    <//>
  `;
}
