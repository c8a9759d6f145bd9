import { html } from '../lib/html.js';

/** @param {{outline: import('../types.js').Outline}} props */
export function WebDrawing({ outline }) {
  return html`<p class="web-drawing">${outline.species.join(', ')}</p>`;
}
