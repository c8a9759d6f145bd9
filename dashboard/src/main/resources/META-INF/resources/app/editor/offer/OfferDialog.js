/** @import {DataFile, Source} from '../../types.js' */
/** @import {FileUse} from './requests.js' */
import { html, useEffect, useMemo, useState } from '../../../lib/html.js';
import { Dialog } from '../../../ui/Dialog.js';
import { checkStudy, faultOf } from '../../api.js';
import { useAction } from '../../hooks/useAction.js';
import { useResource } from '../../hooks/useResource.js';
import { useSubmit } from '../../hooks/useSubmit.js';
import { Awaiting, Failure } from '../../ui/states.js';
import { openInEditor } from '../startingPoint.js';
import { Verdict } from '../Verdict.js';
import { ChooseFiles, reception } from './reception.js';
import { offerStudy } from './requests.js';

const UNUSED = 'unused';
const ROLES = [
  ['links', 'Links: who eats whom'],
  ['nodes', 'Nodes: the species'],
  ['patches', 'Patches'],
  ['patch_links', 'Links between patches'],
  ['distances', 'Distances between patches'],
  ['interactions', 'Interaction matrix'],
  ['jacobian', 'Jacobian'],
  [UNUSED, 'Not used'],
];

/** Shows the role of each file, and the study that they make. @param {{files: DataFile[], onClose: () => void}} props */
export function OfferDialog({ files, onClose }) {
  const [chosen, setChosen] = useState(/** @type {Map<string, string>} */ (new Map()));
  const asked = useMemo(() => ({ files, chosen }), [files, chosen]);
  const offer = useResource((signal) => offerStudy(files, chosen, signal), asked);
  const source = useMemo(() => {
    const { text, files: uses = [] } = offer.value ?? {};
    const used = files.filter(({ name }) => uses.some((use) => use.name === name && use.role !== UNUSED));
    return text ? { fileName: 'study.yaml', text, files: used } : null;
  }, [offer.value, files]);

  // Running or opening the study leads to another page, as does the Back button.
  useEffect(() => {
    addEventListener('hashchange', onClose);
    return () => removeEventListener('hashchange', onClose);
  }, [onClose]);

  /** The file takes the role from any other for which it was chosen. @param {string} name @param {string} role */
  const choose = (name, role) =>
    setChosen(new Map([...chosen].filter(([, other]) => other !== role || role === UNUSED)).set(name, role));

  function addToStudy() {
    reception.claim?.take(files.map(({ name, content }) => ({ name, file: new File([content], name) })));
    onClose();
  }

  const otherActions = html`
    <button onClick=${onClose}>Cancel</button>
    <${ChooseFiles} label="Add more files" />
    ${reception.claim && html`<button onClick=${addToStudy}>Add to the open study</button>`}
  `;

  return html`
    <div class="offer">
      <${Dialog} title="A study from your files" onClose=${onClose}>
        ${(!offer.value || offer.error) && html`<${Awaiting} resource=${offer} what="the files" />`}
        <ul class="offer-files" aria-label="Roles of the files">
          ${offer.value?.files.map((use) => html`<${FileRole} key=${use.name} use=${use} role=${(offer.stale && chosen.get(use.name)) || use.role} onChoose=${choose} />`)}
        </ul>
        ${offer.value && !source && html`<p class="notice" role="status">None of these files can start a study. Add one of links or of patches, or choose a role above.</p>`}
        ${source ? html`<${Offered} source=${source} current=${!offer.stale}>${otherActions}<//>` : html`<div class="actions">${otherActions}</div>`}
      <//>
    </div>
  `;
}

/** @param {{use: FileUse, role: string, onChoose: (name: string, role: string) => void}} props */
const FileRole = ({ use: { name, remark, doubtful }, role, onChoose }) => html`
  <li>
    <code>${name}</code>
    <select aria-label=${`Role of ${name}`} value=${role} onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => onChoose(name, event.currentTarget.value)}>
      ${ROLES.map(([value, label]) => html`<option value=${value}>${label}</option>`)}
    </select>
    <small class=${doubtful ? 'doubtful' : 'muted'}>${doubtful && html`<strong>Please check. </strong>`}${remark}</small>
  </li>
`;

/** @param {{source: Source, current: boolean, children: unknown}} props current: whether it has the roles that are shown */
function Offered({ source, current, children }) {
  const check = useResource((signal) => checkStudy(source, signal), source);
  const fault = faultOf(check.error);
  const run = useSubmit(() => source, source);
  const opening = useAction();
  const open = () => opening.run(() => openInEditor(source));
  return html`
    <${Verdict} check=${{ ...check, fault, pending: check.pending || !current }} />
    <details>
      <summary>The study’s text</summary>
      <pre class="study-text">${source.text}</pre>
    </details>
    <${Failure} error=${run.error ?? opening.error} />
    <div class="actions">
      ${children}
      <button class=${fault ? 'primary' : ''} disabled=${!current} onClick=${open}>Open in the editor</button>
      <button class=${fault ? '' : 'primary'} disabled=${!current || Boolean(fault)} aria-disabled=${run.busy} onClick=${run.submit}>${run.busy ? 'Starting…' : 'Run'}</button>
    </div>
  `;
}
