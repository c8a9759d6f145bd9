/** @import {DataFile} from '../../types.js' */
/** @import {Upload} from './droppedFiles.js' */
import { html, useEffect, useRef, useState } from '../../../lib/html.js';
import { Dialog } from '../../../ui/Dialog.js';
import { Failure } from '../../ui/states.js';
import { readSource, readUploads, studyAmong } from '../readUploads.js';
import { openInEditor } from '../startingPoint.js';
import { droppedFiles } from './droppedFiles.js';
import { OfferDialog } from './OfferDialog.js';
import { reception } from './reception.js';

/** Takes the files that are dropped anywhere on the page. */
export function FileDrop() {
  const [dragging, setDragging] = useState(false);
  const [files, setFiles] = useState(/** @type {DataFile[]} */ ([]));
  const [error, setError] = useState(/** @type {unknown} */ (null));
  const offering = useRef(false);
  offering.current = files.length > 0;

  useEffect(() => {
    /** A study goes to the editor. Data files join any that are on offer already. @param {Upload[]} uploads */
    async function receive(uploads) {
      if (studyAmong(uploads)) {
        await openInEditor(await readSource(uploads, { fileName: '', text: '', files: [] }));
        setFiles([]);
        return;
      }
      const added = await readUploads(uploads);
      setFiles((earlier) => [...earlier.filter(({ name }) => !added.some((file) => file.name === name)), ...added]);
    }

    /** @param {DataTransfer} transfer */
    async function drop(transfer) {
      const uploads = await droppedFiles(transfer);
      if (!offering.current && reception.claim?.wants(uploads)) reception.claim.take(uploads);
      else await receive(uploads);
    }

    /** @param {DragEvent} event */
    function drag(event) {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation(); // or Ace would take the drop
      setDragging(event.type === 'dragover');
      if (event.type === 'drop') drop(event.dataTransfer).catch(setError);
    }

    reception.offer = (uploads) => void receive(uploads).catch(setError);
    const listening = new AbortController();
    for (const type of /** @type {const} */ (['dragover', 'dragleave', 'drop'])) {
      addEventListener(type, drag, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  const forget = () => setError(null);
  return html`
    ${dragging && html`<div class="drop-veil" role="status"><p>Drop files of links, species or patches, or a study</p></div>`}
    ${files.length > 0 && html`<${OfferDialog} files=${files} onClose=${() => setFiles([])} />`}
    ${
      Boolean(error) &&
      html`
      <${Dialog} title="The files were not taken" onClose=${forget}>
        <${Failure} error=${error} />
        <div class="actions"><button onClick=${forget}>Close</button></div>
      <//>
    `
    }
  `;
}
