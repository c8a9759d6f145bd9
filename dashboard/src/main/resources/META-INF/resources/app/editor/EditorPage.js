/** @import {Source} from '../types.js' */
import { html, useRef, useState } from '../../lib/html.js';
import { useResource } from '../hooks/useResource.js';
import { Dialog } from '../../ui/Dialog.js';
import { Awaiting } from '../ui/states.js';
import { discardDraft, loadDraft } from './drafts.js';
import { Editor } from './Editor.js';
import { startingPoint } from './startingPoint.js';

/** Opens the draft for this link if there is one, and otherwise the study that the link names. @param {{query: URLSearchParams}} props */
export function EditorPage({ query }) {
  const origin = String(query);
  const [opening, setOpening] = useState(0);
  const [confirming, setConfirming] = useState(false);
  const discarded = useRef(false);

  const resource = useResource(async (signal) => {
    // Without storage there is no draft. The editor says so at the first edit.
    /** @type {Source | null} */
    const draft = discarded.current ? null : await loadDraft(origin).catch(() => null);
    const source = draft ?? (await startingPoint(query, signal));
    // Only now, since the sweep that the draft began from may be gone.
    if (discarded.current) await discardDraft(origin).catch(() => null);
    return { source, restored: draft !== null, opening };
  }, opening);

  function discard() {
    discarded.current = true;
    setConfirming(false);
    setOpening(opening + 1);
  }

  const opened = resource.value;
  const keep = () => setConfirming(false);
  return html`
    ${(!opened || resource.error) && html`<${Awaiting} resource=${resource} what="the study" />`}
    ${
      opened &&
      html`<${Editor} key=${opened.opening} origin=${origin} initial=${opened.source} restored=${opened.restored} onDiscard=${() => setConfirming(true)} />`
    }
    ${
      confirming &&
      html`
      <${Dialog} title="Discard your edits?" onClose=${keep}>
        <p>The study and its data files go back to how they were before you changed them.</p>
        <div class="actions">
          <button onClick=${keep}>Keep them</button>
          <button class="destructive" onClick=${discard}>Discard them</button>
        </div>
      <//>
    `
    }
  `;
}
