import { html } from '../lib/html.js';
import { describeLevel, formatNumber, plural } from './format.js';
import { panelNames } from './reading.js';

/** @import { Chart } from '../types.js' */

/** More than these start folded. */
const FEW = 6;
const MOST = 100;

/**
 * Where a chart's curves change sign.
 * @param {{chart: Chart, onOpen?: (scenario: number) => void}} props
 */
export function CrossingList({ chart, onOpen }) {
  const { crossings = [], crossingsLeftOut = 0, crossingsApproximate, complete, series, x: axis } = chart;
  if (!crossings.length) return null;
  const count = crossings.length + crossingsLeftOut;
  const panels = panelNames(chart);
  const notes = [
    crossingsApproximate && `These are approximate, since the chart shows only some values of ${axis.label}.`,
    count > MOST && `Only the first ${MOST} are listed.`,
  ].filter(Boolean);
  return html`<details class="crossing-list" open=${count <= FEW}>
    <summary>${plural(count, 'change')} of sign${complete ? '' : ' so far'}${crossingsApproximate ? ', approximate' : ''}</summary>
    <ul>
      ${crossings.slice(0, MOST).map((crossing) => {
        const curve = [series && describeLevel(series, crossing.row), panels[crossing.panel]]
          .filter(Boolean)
          .join(', ');
        const place = `${axis.label} ≈ ${formatNumber(crossing.x, digitsFor(crossing))}`;
        const title = `Between ${formatNumber(crossing.before, 6)} and ${formatNumber(crossing.after, 6)}`;
        return html`<li>
          ${curve ? `${curve} turns` : 'Turns'} ${crossing.rising ? 'positive' : 'negative'} at${' '}
          ${
            onOpen
              ? html`<button title=${`${title}. Opens scenario ${crossing.scenario}`} onClick=${() => onOpen(crossing.scenario)}>${place}</button>`
              : html`<span title=${title}>${place}</span>`
          }
        </li>`;
      })}
    </ul>
    ${notes.length > 0 && html`<p class="muted">${notes.join(' ')}</p>`}
  </details>`;
}

/** Enough to tell a crossing from the grid values around it. @param {{x: number, before: number, after: number}} crossing */
const digitsFor = ({ x, before, after }) =>
  Math.min(15, Math.max(3, 1 + Math.ceil(Math.log10(Math.abs(x) / (after - before)))));
