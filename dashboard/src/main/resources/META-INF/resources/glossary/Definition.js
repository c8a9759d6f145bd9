/** @import {Entry} from './definitions.js' */
import { html, useState } from '../lib/html.js';
import { Dialog } from '../ui/Dialog.js';
import { lookUp, SYMBOLS } from './definitions.js';
import { Prose } from './Prose.js';

/**
 * A small button that opens the definition of an output; nothing for any other name.
 *
 * @param {object} props
 * @param {string} props.field such as `cv` or `cv.population`
 * @param {unknown} [props.children] shown in place of the question mark
 */
export function Definition({ field, children }) {
  const [open, setOpen] = useState(false);
  const found = lookUp(field);
  if (!found) return null;
  const close = () => setOpen(false);
  const name = `Definition of ${field}`;
  return html`
    <span class="definition">
      <button type="button" class=${children ? 'small' : 'definition-mark'} aria-label=${name} title=${name} aria-haspopup="dialog" onClick=${() => setOpen(true)}>${children ?? '?'}</button>
      ${
        open &&
        html`
        <${Dialog} title=${found.entry.title} onClose=${close}>
          <${Meaning} ...${found} />
          <div class="actions"><button type="button" onClick=${close}>Close</button></div>
        <//>
      `
      }
    </span>
  `;
}

/** @param {{output: string, entry: Entry, part: string}} props */
function Meaning({ output, entry: { what, formulas, reading, parts }, part }) {
  const symbols = SYMBOLS.filter(([pattern]) => formulas.some((formula) => pattern.test(formula)));
  return html`
    <div class="meaning" tabindex="0" role="group" aria-label="Definition">
      <p><code>${output}</code>: <${Prose} text=${what} /></p>
      <div class="formulas">${formulas.map((formula) => html`<p><${Prose} text=${formula} /></p>`)}</div>
      ${symbols.length > 0 && html`<p class="muted">${symbols.map(([, words]) => words).join('; ')}.</p>`}
      <h3>How to read it</h3>
      <p><${Prose} text=${reading} /></p>
      ${
        parts &&
        html`
        <h3>Its parts</h3>
        <dl>
          ${Object.entries(parts).map(
            ([name, text]) => html`
              <div aria-current=${name === part}><dt><code>${output}.${name}</code></dt><dd><${Prose} text=${text} /></dd></div>
            `,
          )}
        </dl>
      `
      }
    </div>
  `;
}
