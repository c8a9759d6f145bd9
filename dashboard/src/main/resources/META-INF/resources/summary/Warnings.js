import { html } from '../lib/html.js';

/**
 * Says why a study's results may be wrong. Unlike notes, warnings are never folded away or cut short.
 * @param {{warnings: string[]}} props
 */
export const Warnings = ({ warnings }) =>
  warnings.map((warning) => html`<p key=${warning} class="notice warning"><strong>Warning</strong>: ${warning}</p>`);
