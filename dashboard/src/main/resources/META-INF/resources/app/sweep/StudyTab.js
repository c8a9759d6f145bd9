/** @import {Outline} from '../../types.js' */
/** @import {Sweep} from '../types.js' */
import { html } from '../../lib/html.js';
import { StudySummary } from '../editor/StudySummary.js';
import { useResource } from '../hooks/useResource.js';
import { bytes } from '../text.js';
import { SaveButton } from '../ui/SaveButton.js';
import { Awaiting } from '../ui/states.js';
import { dataFileAddress, getStudyText } from './studyRequests.js';

/** @param {{sweep: Sweep, outline: Outline}} props */
export function StudyTab({ sweep, outline }) {
  const resource = useResource((signal) => getStudyText(sweep.id, signal), sweep.id);
  if (!resource.value) return html`<${Awaiting} resource=${resource} what="the study" />`;
  const { fileName, text, files } = resource.value;
  return html`
    <div class="split">
      <section class="card stack" aria-label="The study's text">
        <pre class="study-text">${text}</pre>
        <div class="actions study-files">
          <${SaveButton} label=${`Save ${fileName}`} file=${{ name: fileName, content: new Blob([text]) }} />
          ${files.map(
            ({ name, size }) => html`
              <a key=${name} class="button" href=${dataFileAddress(sweep.id, name)} download=${name.split(/[/\\]/).at(-1)}>
                Save ${name} <span class="muted">${bytes(size)}</span>
              </a>
            `,
          )}
        </div>
        <p class="muted">Origin: <code>${sweep.origin}</code></p>
      </section>
      <${StudySummary} outline=${outline} />
    </div>
  `;
}
