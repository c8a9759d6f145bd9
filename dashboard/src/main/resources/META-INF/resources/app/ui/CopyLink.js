import { html, useEffect, useState } from '../../lib/html.js';
import { currentLink } from '../route.js';
import { Dialog } from '../../ui/Dialog.js';

const CONFIRM_MS = 2000;

/** Copies the link to this view. On plain http, where browsers withhold the clipboard, it shows the link instead. */
export function CopyLink() {
  const [state, setState] = useState(/** @type {'idle' | 'copied' | 'shown'} */ ('idle'));
  useEffect(() => {
    if (state !== 'copied') return undefined;
    const timer = setTimeout(() => setState('idle'), CONFIRM_MS);
    return () => clearTimeout(timer);
  }, [state]);

  async function copy() {
    try {
      await navigator.clipboard.writeText(currentLink());
      setState('copied');
    } catch {
      setState('shown');
    }
  }

  const close = () => setState('idle');
  return html`
    <button onClick=${copy} aria-live="polite">${state === 'copied' ? 'Copied' : 'Copy link'}</button>
    ${
      state === 'shown' &&
      html`
      <${Dialog} title="Link to this view" onClose=${close}>
        <${Address} label="Copy this address" address=${currentLink()} />
        <div class="actions"><button onClick=${close}>Close</button></div>
      <//>
    `
    }
  `;
}

/** An address that is selected as soon as it has the focus. @param {{label: string, address: string}} props */
export const Address = ({ label, address }) => html`
  <label class="field">
    <span>${label}</span>
    <input type="text" class="address" readonly value=${address} onFocus=${(/** @type {{currentTarget: HTMLInputElement}} */ event) => event.currentTarget.select()} />
  </label>
`;
