/** @import {DataFile, Source} from '../types.js' */
import { html } from '../../lib/html.js';
import { bytes } from '../text.js';
import { FileButton } from '../../ui/fields.js';
import { matchFiles, paramsTitle } from './dataFiles.js';

/**
 * The paths that the study names with the files that stand for them, then the files that it does not use.
 *
 * @param {object} props
 * @param {Source} props.source
 * @param {(files: File[]) => void} props.onFiles
 * @param {(folder: File[]) => void} props.onFolder
 * @param {(path: string, file: File) => void} props.onChoose
 * @param {(name: string) => void} props.onRemove
 */
export function DataFileList({ source, onFiles, onFolder, onChoose, onRemove }) {
  const matches = matchFiles(source.text, source.files);
  const unused = source.files.filter((file) => !matches.some((match) => match.file === file));

  /** @param {DataFile} file */
  const remove = ({ name }) =>
    html`<button class="small" aria-label=${`Remove ${paramsTitle(name) ?? name}`} onClick=${() => onRemove(name)}>Remove</button>`;

  return html`
    <section class="card data-files" aria-label="Data files">
      <header class="actions">
        <h2>Data files</h2>
        <${FileButton} label="Add files" multiple onFiles=${onFiles} />
        <${FileButton} label="Add a folder" webkitdirectory onFiles=${onFolder} />
      </header>
      ${
        matches.length + unused.length === 0 &&
        html`<p class="muted">Drop CSV, Excel, GeoJSON, Pajek or GraphML files on the page to get a study for them. Or add them here, and name them in this study, as in <code>model: {kind: food-web, links: links.csv}</code>.</p>`
      }
      <ul>
        ${matches.map(
          ({ path, file }) => html`
            <li key=${path} class="actions">
              ${paramsTitle(path) ? html`<span>${paramsTitle(path)}</span>` : html`<code>${path}</code>`}
              ${file ? html`<span class="muted">${bytes(file.content.size)}</span>` : html`<strong class="missing">missing</strong>`}
              <${FileButton} label=${file ? 'Replace' : 'Choose'} aria-label=${`${file ? 'Replace' : 'Choose'} ${paramsTitle(path) ?? path}`} onFiles=${(/** @type {[File]} */ [chosen]) => onChoose(path, chosen)} />
              ${file && remove(file)}
            </li>
          `,
        )}
        ${unused.map(
          (file) => html`
            <li key=${`unused ${file.name}`} class="actions">
              <code>${file.name}</code><span class="muted">not used by the study</span>${remove(file)}
            </li>
          `,
        )}
      </ul>
    </section>
  `;
}
