/** @import {DataFile} from '../types.js' */
import { html } from '../../lib/html.js';
import { saveFile } from '../../ui/saveFile.js';

/** @param {{label: string, file: DataFile}} props */
export function SaveButton({ label, file }) {
  const save = () => saveFile(file.name.split(/[/\\]/).at(-1) ?? file.name, file.content);
  return html`<button onClick=${save}>${label}</button>`;
}
