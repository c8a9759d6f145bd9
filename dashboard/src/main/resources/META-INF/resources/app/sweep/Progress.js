/** @import {Sweep} from '../types.js' */
import { html } from '../../lib/html.js';
import { whole } from '../../charts/format.js';
import { count, duration, rate } from '../text.js';

const STATUSES = /** @type {const} */ ([
  ['ok', 'The equilibrium is stable, with every population unless extinctions are allowed'],
  ['infeasible', 'A population dies out or grows without bound'],
  ['unstable', 'The equilibrium is not stable, or the dynamics do not rest'],
  ['failed', 'No accurate answer was found; open the scenario for the reason'],
]);

/** @param {Sweep} sweep */
export const doneOfTotal = ({ done, total }) => `${whole(done)} of ${whole(total)}`;

/** @param {{state: Sweep['state']}} props */
export const StateBadge = ({ state }) => html`<span class=${`state state-${state}`}>${state}</span>`;

/** @param {{sweep: Sweep}} props */
export const ProgressBar = ({ sweep }) => html`
  <div class="progress-bar" role="progressbar" aria-label="Scenarios done" aria-valuemax=${sweep.total} aria-valuenow=${sweep.done}>
    ${STATUSES.map(
      ([status]) =>
        html`<span key=${status} class=${`fill-${status}`} style=${{ width: `${(100 * sweep.statuses[status]) / sweep.total}%` }}></span>`,
    )}
  </div>
`;

/** @param {Sweep} sweep */
function pace({ state, done, rate: perSecond, secondsLeft, createdAt, finishedAt }) {
  if (state === 'done' && finishedAt)
    return `took ${duration((Date.parse(finishedAt) - Date.parse(createdAt)) / 1000)}`;
  if (state !== 'running') return '';
  if (done === 0) return 'waiting for the first results';
  return perSecond === null || secondsLeft === null ? '' : `${rate(perSecond)}, ${duration(secondsLeft)} left`;
}

/** @param {{sweep: Sweep}} props */
export const Progress = ({ sweep }) => html`
  <section class="sweep-progress" aria-label="Progress">
    <div class="progress-line">
      <span role="status"><${StateBadge} state=${sweep.state} /></span>
      <strong>${whole(sweep.done)} of ${count(sweep.total, 'scenario')}</strong>
      <span class="muted">${pace(sweep)}</span>
      <ul class="status-counts">
        ${STATUSES.map(
          ([status, meaning]) => html`
            <li key=${status} title=${meaning} class=${sweep.statuses[status] ? '' : 'muted'}>
              <i class=${`fill-${status}`}></i>${whole(sweep.statuses[status])} ${status}
            </li>
          `,
        )}
      </ul>
    </div>
    <${ProgressBar} sweep=${sweep} />
  </section>
`;
