import { html } from '../lib/html.js';

/** Text in which `backticks` mark code and _{braces} a subscript. @param {{text: string}} props */
export const Prose = ({ text }) =>
  text.split(/(`[^`]+`|_\{[^}]+\})/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return piece.startsWith('`') ? html`<code>${piece.slice(1, -1)}</code>` : html`<sub>${piece.slice(2, -1)}</sub>`;
  });
