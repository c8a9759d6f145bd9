/** @import {Source} from '../types.js' */
import { html, useMemo, useRef } from '../../lib/html.js';
import { faultOf } from '../api.js';
import { useAction } from '../hooks/useAction.js';
import { useSubmit } from '../hooks/useSubmit.js';
import { FileButton } from '../../ui/fields.js';
import { PageHeader } from '../ui/PageHeader.js';
import { SaveButton } from '../ui/SaveButton.js';
import { Failure } from '../ui/states.js';
import { CodeEditor } from './CodeEditor.js';
import { DataFileList } from './DataFileList.js';
import { filesToSend } from './dataFiles.js';
import { addUploads, isStudy, namedIn, readStudy } from './readUploads.js';
import { useCheck } from './useCheck.js';
import { useDraft } from './useDraft.js';
import { Verdict } from './Verdict.js';

const DRAFT_STATUS = {
  unchanged: '',
  saved: 'Your edits are kept in this browser.',
  unsaved: 'This browser cannot keep your edits: save the study to a file.',
};

/** @param {{origin: string, initial: Source, restored: boolean, onDiscard: () => void}} props */
export function Editor({ origin, initial, restored, onDiscard }) {
  const { source, status, edit } = useDraft(origin, initial, restored);
  const sent = useMemo(() => ({ ...source, files: filesToSend(source.text, source.files) }), [source]);
  const check = useCheck(sent);
  const run = useSubmit(() => sent, sent);
  const uploading = useAction();
  const code = useRef(/** @type {{goTo: (line: number) => void} | null} */ (null));
  const fault = check.fault?.file === source.fileName && check.fault.line > 0 ? check.fault : null;

  /** @param {() => {name: string, file: File}[]} uploads */
  const attach = (uploads) => uploading.run(async () => edit({ files: await addUploads(source, uploads()) }));

  /** @param {File | undefined} study @param {File[]} data */
  const open = (study, data) =>
    uploading.run(async () => {
      const opened = study && (await readStudy(study));
      const uploads = data.map((file) => ({ name: file.name, file }));
      await edit({ ...opened, files: await addUploads({ ...source, ...opened }, uploads) });
    });

  /** A study among the files replaces the text; the rest are its data. @param {File[]} files */
  function openAll(files) {
    const study = files.find(isStudy);
    return open(
      study,
      files.filter((file) => file !== study),
    );
  }

  /** @param {DragEvent} event */
  function drag(event) {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'drop') void openAll([...event.dataTransfer.files]);
  }

  return html`
    <div onDragOverCapture=${drag} onDropCapture=${drag}>
      <${PageHeader} title="Editor" lead=${[source.fileName, DRAFT_STATUS[status]].filter(Boolean).join(' · ')}>
        ${status !== 'unchanged' && html`<button onClick=${onDiscard}>Discard edits</button>`}
        <${FileButton} label="Open a study" accept=".yaml,.yml,.json" onFiles=${(/** @type {File[]} */ [file]) => open(file, [])} />
        <${SaveButton} label="Save to a file" file=${{ name: source.fileName, content: new Blob([source.text]) }} />
        <button class="primary" onClick=${run.submit} aria-disabled=${run.busy}>${run.busy ? 'Starting…' : 'Run'}</button>
      <//>
      <${Failure} error=${faultOf(run.error) ? 'The study was not started: it has an error.' : run.error} />
      <${Failure} error=${uploading.error} />
      <div class="split">
        <div class="stack">
          <${CodeEditor} text=${source.text} fault=${fault} handle=${code} onRun=${run.submit} onChange=${(/** @type {string} */ text) => edit({ text })} />
          <${DataFileList}
            source=${source}
            onFiles=${(/** @type {File[]} */ files) => open(undefined, files)}
            onFolder=${(/** @type {File[]} */ folder) => attach(() => namedIn(source.text, folder))}
            onChoose=${(/** @type {string} */ name, /** @type {File} */ file) => attach(() => [{ name, file }])}
            onRemove=${(/** @type {string} */ name) => edit({ files: source.files.filter((file) => file.name !== name) })}
          />
        </div>
        <${Verdict} check=${check} onGoTo=${fault && (() => code.current?.goTo(fault.line))} />
      </div>
    </div>
  `;
}
