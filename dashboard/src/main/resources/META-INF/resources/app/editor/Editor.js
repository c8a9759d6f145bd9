/** @import {Source} from '../types.js' */
/** @import {Handle} from './CodeEditor.js' */
/** @import {Upload} from './offer/droppedFiles.js' */
import { html, useMemo, useState } from '../../lib/html.js';
import { faultOf } from '../api.js';
import { useAction } from '../hooks/useAction.js';
import { useSubmit } from '../hooks/useSubmit.js';
import { FileButton } from '../../ui/fields.js';
import { PageHeader } from '../ui/PageHeader.js';
import { SaveButton } from '../ui/SaveButton.js';
import { Failure } from '../ui/states.js';
import { CodeEditor } from './CodeEditor.js';
import { DataFileList } from './DataFileList.js';
import { filesToSend, matchFiles } from './dataFiles.js';
import { asUploads } from './offer/droppedFiles.js';
import { ChooseFiles, useClaim } from './offer/reception.js';
import { addUploads, namedIn, readSource, studyAmong } from './readUploads.js';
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
  const [code, setCode] = useState(/** @type {Handle | null} */ (null));
  const fault = check.fault?.file === source.fileName && check.fault.line > 0 ? check.fault : null;

  /** @param {() => Upload[]} uploads */
  const attach = (uploads) => uploading.run(async () => edit({ files: await addUploads(source, uploads()) }));

  /** @param {Upload[]} uploads */
  const open = (uploads) =>
    uploading.run(async () => {
      const { files, ...study } = await readSource(uploads, source);
      await edit(studyAmong(uploads) ? { ...study, files } : { files });
    });

  useClaim({
    wants: (uploads) => Boolean(studyAmong(uploads)) || matchFiles(source.text, uploads).some(({ file }) => file),
    take: open,
  });

  const fix = fault?.fix;
  const variables = check.value?.variables.map(({ name }) => name) ?? [];

  return html`
    <div>
      <${PageHeader} title="Editor" lead=${[source.fileName, DRAFT_STATUS[status]].filter(Boolean).join(' · ')}>
        ${status !== 'unchanged' && html`<button onClick=${onDiscard}>Discard edits</button>`}
        <${ChooseFiles} />
        <${FileButton} label="Open a study" accept=".yaml,.yml,.json" onFiles=${(/** @type {File[]} */ files) => open(asUploads(files))} />
        <${SaveButton} label="Save to a file" file=${{ name: source.fileName, content: new Blob([source.text]) }} />
        <button class="primary" onClick=${run.submit} aria-disabled=${run.busy}>${run.busy ? 'Starting…' : 'Run'}</button>
      <//>
      <${Failure} error=${faultOf(run.error) ? 'The study was not started: it has an error.' : run.error} />
      <${Failure} error=${uploading.error} />
      <div class="split editor-panes">
        <div class="stack">
          <${CodeEditor} text=${source.text} fault=${fault} variables=${variables} onReady=${setCode} onRun=${run.submit} onChange=${(/** @type {string} */ text) => edit({ text })} />
          <${DataFileList}
            source=${source}
            onFiles=${(/** @type {File[]} */ files) => attach(() => asUploads(files))}
            onFolder=${(/** @type {File[]} */ folder) => attach(() => namedIn(source.text, folder))}
            onChoose=${(/** @type {string} */ name, /** @type {File} */ file) => attach(() => [{ name, file }])}
            onRemove=${(/** @type {string} */ name) => edit({ files: source.files.filter((file) => file.name !== name) })}
          />
        </div>
        <${Verdict} check=${check} onGoTo=${code && fault && (() => code.goTo(fault.line))} onFix=${code && fix && (() => code.apply(fix))} />
      </div>
    </div>
  `;
}
