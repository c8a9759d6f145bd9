/** @import {StudyFault} from '../types.js' */
/** @import {useCheck} from './useCheck.js' */
import { html } from '../../lib/html.js';
import { count } from '../text.js';
import { LoadFailure } from '../ui/states.js';
import { StudySummary } from './StudySummary.js';

/** Whether a study can run, and what it would compute. @param {{check: ReturnType<typeof useCheck>, onGoTo?: (() => void) | null, onFix?: () => void}} props */
export function Verdict({ check, onGoTo, onFix }) {
  const { value: outline, fault, error, pending } = check;

  function verdict() {
    if (fault) return html`<${Fault} fault=${fault} onGoTo=${onGoTo} onFix=${onFix} />`;
    if (error) return html`<${LoadFailure} resource=${check} />`;
    if (pending || !outline) return html`<p class="notice plain">Checking…</p>`;
    return html`<p class="notice good">Ready to run ${count(outline.scenarios, 'scenario')}.</p>`;
  }

  return html`
    <div class="stack">
      <div role="status" aria-label="Check">${verdict()}</div>
      ${outline && error && html`<p class="muted">The last version that passed the check:</p>`}
      ${outline && html`<div class=${error ? 'outdated' : ''} inert=${Boolean(error)}><${StudySummary} outline=${outline} /></div>`}
    </div>
  `;
}

/** @param {{fault: StudyFault, onGoTo?: (() => void) | null, onFix?: () => void}} props */
function Fault({ fault: { file, line, key, problem, suggestion }, onGoTo, onFix }) {
  const place = onGoTo
    ? html`<button class="small" onClick=${onGoTo}>Line ${line}</button>`
    : html`<strong>${line > 0 ? `${file}, line ${line}` : file}:</strong>`;
  return html`<p class="notice error">${place} ${key && html`<code>${key}</code>: `}${problem}. ${suggestion} ${onFix && html`<button class="small" onClick=${onFix}>Fix it</button>`}</p>`;
}
