/** @import {Sweep} from '../types.js' */
/** @import {Piece} from './studyRequests.js' */
import { html } from '../../lib/html.js';
import { useResource } from '../hooks/useResource.js';
import { count } from '../text.js';
import { LoadFailure } from '../ui/states.js';
import { differenceRows } from './differenceRows.js';
import { getStudyDifference } from './studyRequests.js';

/** A longer table starts closed, so that the charts stay in sight. */
const OPEN_UP_TO = 5;

/** How the study of an overlaid sweep differs from this one's. @param {{sweep: Sweep, other: Sweep}} props */
export function OverlayDifference({ sweep, other }) {
  const resource = useResource((signal) => getStudyDifference(sweep.id, other.id, signal), `${sweep.id} ${other.id}`);
  if (!resource.value || resource.stale) return html`<${LoadFailure} resource=${resource} />`;
  const { rows, unlisted, summary } = differenceRows(resource.value, sweep.origin, other.origin);

  const table = html`
    <table>
      <thead>
        <tr><th>What differs</th><th>This sweep</th><th>Overlay</th></tr>
      </thead>
      <tbody>
        ${rows.map(
          ({ key, value, otherValue }) => html`
            <tr>
              <th scope="row">${key}</th>
              <${Value} label="This sweep" pieces=${value} />
              <${Value} label="Overlay" pieces=${otherValue} />
            </tr>
          `,
        )}
      </tbody>
    </table>
    ${unlisted > 0 && html`<p class="muted">Not listed: ${count(unlisted, 'more key')}.</p>`}
  `;
  return html`
    <section class="card difference" aria-label="How the studies differ">
      ${
        rows.length === 0
          ? html`<p>${summary}</p>`
          : html`<details open=${rows.length <= OPEN_UP_TO}><summary>${summary}</summary>${table}</details>`
      }
    </section>
  `;
}

/** @param {{label: string, pieces: Piece[]}} props */
const Value = ({ label, pieces }) => html`
  <td data-label=${label}>
    ${
      pieces.length === 0
        ? html`<i class="muted">not given</i>`
        : html`<code>${pieces.map(({ text, changed }) => (changed ? html`<mark>${text}</mark>` : text))}</code>`
    }
  </td>
`;
