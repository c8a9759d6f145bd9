import { html } from '../lib/html.js';

/** @param {string} text */
export const withStop = (text) => (/[.?…]$/.test(text) ? text : `${text}.`);

/**
 * A scenario to open, perhaps with its message.
 * @param {{example: import('./types.js').Example, quoted: boolean, onOpen: (scenario: number) => void}} props
 */
export const ExampleLine = ({ example: { scenario, message }, quoted, onOpen }) =>
  html`<span class="example-line">
    For example${' '}
    <button aria-label=${`Open scenario ${scenario} as an example`} onClick=${() => onOpen(scenario)}>scenario ${scenario}</button>${quoted ? `: ${withStop(message)}` : '.'}
  </span>`;
