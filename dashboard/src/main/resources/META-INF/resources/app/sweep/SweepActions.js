/** @import {Sweep} from '../types.js' */
import { html, useState } from '../../lib/html.js';
import { mayChange } from '../access/session.js';
import { controlSweep, deleteSweep } from '../api.js';
import { useAction } from '../hooks/useAction.js';
import { href } from '../route.js';
import { count } from '../text.js';
import { Dialog } from '../../ui/Dialog.js';
import { Failure } from '../ui/states.js';

/** @param {Sweep} sweep */
export const isUnfinished = ({ state }) => state === 'running' || state === 'paused';

/** @param {{sweep: Sweep, onChanged: () => void, onDeleted: () => void}} props */
export function SweepActions({ sweep, onChanged, onDeleted }) {
  const [asking, setAsking] = useState(/** @type {'cancel' | 'delete' | null} */ (null));
  const pausing = useAction();
  const paused = sweep.state === 'paused';
  const togglePause = () => pausing.run(() => controlSweep(sweep.id, paused ? 'resume' : 'pause').finally(onChanged));
  const close = () => setAsking(null);

  return html`
    ${
      mayChange(sweep.owner) &&
      isUnfinished(sweep) &&
      html`
      <button onClick=${togglePause} aria-disabled=${pausing.busy}>${paused ? 'Resume' : 'Pause'}</button>
      <button onClick=${() => setAsking('cancel')}>Cancel</button>
    `
    }
    <a class="button" href=${href('editor', { sweep: sweep.id })}>Clone and edit</a>
    ${mayChange(sweep.owner) && html`<button onClick=${() => setAsking('delete')}>Delete</button>`}
    <${Failure} error=${pausing.error} />
    ${
      asking === 'cancel' &&
      html`
      <${Confirmation} verb="Cancel" action=${() => controlSweep(sweep.id, 'cancel').finally(onChanged)} onClose=${close}>
        “${sweep.name}” stops for good. Its results so far are kept.
      <//>
    `
    }
    ${
      asking === 'delete' &&
      html`
      <${Confirmation} verb="Delete" action=${() => deleteSweep(sweep.id).then(onDeleted)} onClose=${close}>
        “${sweep.name}”, its study and the results of ${count(sweep.done, 'scenario')} are removed for everyone. This
        cannot be undone.
      <//>
    `
    }
  `;
}

/** @param {{verb: string, action: () => Promise<unknown>, onClose: () => void, children: unknown}} props */
function Confirmation({ verb, action, onClose, children }) {
  const { busy, error, run } = useAction();
  return html`
    <${Dialog} title=${`${verb} this sweep?`} onClose=${onClose}>
      <p>${children}</p>
      <${Failure} error=${error} />
      <div class="actions">
        <button onClick=${onClose}>Keep it</button>
        <button class="destructive" aria-disabled=${busy} onClick=${() => run(() => action().then(onClose))}>${verb} the sweep</button>
      </div>
    <//>
  `;
}
