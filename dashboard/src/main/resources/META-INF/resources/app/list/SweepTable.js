/** @import {Sweep} from '../types.js' */
import { html } from '../../lib/html.js';
import { href } from '../route.js';
import { doneOfTotal, ProgressBar, StateBadge } from '../sweep/Progress.js';
import { SweepActions } from '../sweep/SweepActions.js';
import { duration, moment, rate } from '../text.js';

/** @param {{sweeps: Sweep[], onChanged: () => void}} props */
export const SweepTable = ({ sweeps, onChanged }) => html`
  <div class="card list-table">
    <table>
      <thead>
        <tr>
          <th>Name</th>
          <th>Owner</th>
          <th>State</th>
          <th>Scenarios</th>
          <th class="number">Rate</th>
          <th class="number">Time left</th>
          <th><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        ${sweeps.map((sweep) => html`<${Row} key=${sweep.id} sweep=${sweep} onChanged=${onChanged} />`)}
      </tbody>
    </table>
  </div>
`;

/** @param {{label: string, text: string | false}} props */
const Measure = ({ label, text }) =>
  html`<td class=${text ? 'number' : 'number none'} data-label=${label}>${text || '–'}</td>`;

/** @param {{sweep: Sweep, onChanged: () => void}} props */
function Row({ sweep, onChanged }) {
  const running = sweep.state === 'running';
  return html`
    <tr>
      <th scope="row">
        <a href=${href(`sweeps/${sweep.id}`)}>${sweep.name}</a>
        <time class="muted" datetime=${sweep.createdAt}>${moment(sweep.createdAt)}</time>
      </th>
      <td class="name" data-label="By">${sweep.owner}</td>
      <td><${StateBadge} state=${sweep.state} /></td>
      <td class="row-progress"><${ProgressBar} sweep=${sweep} /><span class="muted">${doneOfTotal(sweep)}</span></td>
      <${Measure} label="Rate" text=${running && sweep.rate !== null && rate(sweep.rate)} />
      <${Measure} label="Time left" text=${running && sweep.secondsLeft !== null && duration(sweep.secondsLeft)} />
      <td>
        <div class="actions"><${SweepActions} sweep=${sweep} onChanged=${onChanged} onDeleted=${onChanged} /></div>
      </td>
    </tr>
  `;
}
