/** @import {Explanation} from './Guide.js' */
import { Definition } from '../../../glossary/Definition.js';
import { Prose } from '../../../glossary/Prose.js';
import { html } from '../../../lib/html.js';

/** What the key or the output at the cursor means. @param {{explanation: Explanation | null, onSuggest: () => void}} props */
export function KeyHelp({ explanation, onSuggest }) {
  function words() {
    if (!explanation) return html`<span class="muted">Put the cursor on a key to see what it means.</span>`;
    const { name, about, values } = explanation;
    const choices = values.map((value) => `\`${value}\``).join(', ');
    return html`<code class="key">${name}</code> <${Prose} text=${choices ? `${about} One of ${choices}.` : about} />`;
  }

  return html`
    <div class="key-help">
      <p aria-live="polite">${words()}</p>
      ${explanation?.field && html`<${Definition} field=${explanation.field} />`}
      <button class="small" onClick=${onSuggest}>Suggest</button>
    </div>
  `;
}
