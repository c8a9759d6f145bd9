/** @import {Outline} from '../../types.js' */
/** @import {Sweep} from '../types.js' */
import { html } from '../../lib/html.js';
import { sweepSource } from '../api.js';
import { StudySummary } from '../editor/StudySummary.js';
import { useResource } from '../hooks/useResource.js';
import { SaveButton } from '../ui/SaveButton.js';
import { Awaiting } from '../ui/states.js';

/** @param {{sweep: Sweep, outline: Outline}} props */
export function StudyTab({ sweep, outline }) {
  const resource = useResource((signal) => sweepSource(sweep.id, signal), sweep.id);
  const source = resource.value;
  if (!source) return html`<${Awaiting} resource=${resource} what="the study" />`;
  const files = [{ name: source.fileName, content: new Blob([source.text]) }, ...source.files];
  return html`
    <div class="split">
      <section class="card stack" aria-label="The study's text">
        <pre class="study-text">${source.text}</pre>
        <div class="actions">
          ${files.map((file) => html`<${SaveButton} key=${file.name} label=${`Save ${file.name}`} file=${file} />`)}
        </div>
        <p class="muted">Origin: <code>${sweep.origin}</code></p>
      </section>
      <${StudySummary} outline=${outline} />
    </div>
  `;
}
