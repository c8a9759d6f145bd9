/** Choosing and following a second sweep, to draw over the first. */

/** @import {Outline} from '../../types.js' */
/** @import {Sweep} from '../types.js' */
import { html, useEffect, useState } from '../../lib/html.js';
import { getOutline, getSweep, listSweeps } from '../api.js';
import { useResource } from '../hooks/useResource.js';
import { useVisible } from '../hooks/useVisible.js';
import { updateQuery } from '../route.js';
import { count, moment } from '../text.js';
import { Dialog } from '../../ui/Dialog.js';
import { Input } from '../../ui/fields.js';
import { LoadFailure } from '../ui/states.js';
import { isUnfinished } from './SweepActions.js';

const OFFERED = 30;
const POLL_MS = 1500;

/** @param {{except: string, onClose: () => void}} props */
export function OverlayPicker({ except, onClose }) {
  const [search, setSearch] = useState('');
  const found = useResource((signal) => listSweeps({ search, limit: OFFERED, offset: 0 }, signal), search);
  const others = found.value?.items.filter(({ id }) => id !== except);

  /** @param {string} id */
  function choose(id) {
    updateQuery({ overlay: id });
    onClose();
  }

  return html`
    <${Dialog} title="Overlay a sweep" onClose=${onClose}>
      <${Input} label="Search" type="search" value=${search} onChange=${setSearch} />
      <${LoadFailure} resource=${found} />
      <div class="choices" aria-busy=${found.pending}>
        ${others?.length === 0 && html`<p class="muted">No other sweep was found.</p>`}
        ${others?.map(
          ({ id, name, owner, total, createdAt }) => html`
            <button key=${id} onClick=${() => choose(id)}>
              ${name}<small class="muted">${owner}, ${moment(createdAt)}, ${count(total, 'scenario')}</small>
            </button>
          `,
        )}
      </div>
      <div class="actions"><button onClick=${onClose}>Close</button></div>
    <//>
  `;
}

/**
 * Reports the overlaid sweep as it advances. It polls, so that a tab never holds more than one connection.
 *
 * @param {{id: string, onChange: (overlay: {sweep: Sweep, outline: Outline} | null) => void}} props
 */
export function OverlaySource({ id, onChange }) {
  const visible = useVisible();
  const outline = useResource((signal) => getOutline(id, signal), id);
  const sweep = useResource((signal) => getSweep(id, signal), id, {
    version: visible,
    againIn: (latest) => (visible && isUnfinished(latest) ? POLL_MS : Infinity),
  });
  useEffect(() => {
    onChange(sweep.value && outline.value && { sweep: sweep.value, outline: outline.value });
  }, [onChange, sweep.value, outline.value]);
  return html`<${LoadFailure} resource=${sweep.error ? sweep : outline} />`;
}
