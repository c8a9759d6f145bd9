import { html } from '../lib/html.js';

/** @param {{detail: import('../types.js').Detail, web: import('../types.js').Web | null}} props */
export function ScenarioView({ detail }) {
  return html`<pre class="scenario">${JSON.stringify(detail.result, null, 1)}</pre>`;
}
