/** @import {DataFile} from '../types.js' */
import { html } from '../../lib/html.js';

const KEEP_MS = 60_000;

/** @param {{label: string, file: DataFile}} props */
export function SaveButton({ label, file }) {
  function save() {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([file.content], { type: 'application/octet-stream' }));
    link.download = file.name.split(/[/\\]/).at(-1) ?? file.name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
  }
  return html`<button onClick=${save}>${label}</button>`;
}
