import { html } from '../lib/html.js';
import { Notes } from '../summary/Notes.js';

/**
 * @param {object} props
 * @param {import('../types.js').Outline} props.outline
 * @param {import('../types.js').Caveats} props.caveats
 * @param {import('../summary/types.js').Summary} props.summary
 * @param {(scenario: number) => void} props.onOpen
 */
export const ReportNotes = ({ outline, caveats, summary, onOpen }) =>
  html`<${Notes} notes=${outline.notes} caveats=${caveats} reasons=${summary.reasons} onOpen=${onOpen} />
    ${summary.failure && html`<p class="notice">This report has no summaries: ${summary.failure}</p>`}`;
