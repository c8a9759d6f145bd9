/** @import {Outline} from '../../types.js' */
/** @import {Sweep} from '../types.js' */
import { html, useEffect, useRef } from '../../lib/html.js';
import { whole } from '../../charts/format.js';
import { ScenarioView } from '../../scenario/ScenarioView.js';
import { findScenario } from '../api.js';
import { correlationLoader } from '../chart/requests.js';
import { useResource } from '../hooks/useResource.js';
import { count } from '../text.js';
import { Awaiting, Empty } from '../ui/states.js';
import { isUnfinished } from './SweepActions.js';

const POLL_MS = 1000;

/**
 * One scenario, beside the charts so that another point can be clicked.
 *
 * @param {{sweep: Sweep, outline: Outline, number: number, onOpen: (number: number | null) => void}} props
 */
export function ScenarioPanel({ sweep, outline, number, onOpen }) {
  const resource = useResource((signal) => findScenario(sweep.id, number, signal), number, {
    version: sweep.state,
    againIn: (detail) => (detail === null && isUnfinished(sweep) && number <= sweep.total ? POLL_MS : Infinity),
  });
  const missing = resource.value === null && !resource.pending && !resource.error;

  const panel = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => {
    const opener = document.activeElement;
    // The charts have moved to make room.
    opener?.closest('.chart-panel')?.scrollIntoView({ block: 'nearest' });
    panel.current?.focus({ preventScroll: true });
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);

  function content() {
    if (missing && number > sweep.total) {
      return html`<${Empty} title="There is no such scenario">The sweep has ${count(sweep.total, 'scenario')}.<//>`;
    }
    if (missing && isUnfinished(sweep))
      return html`<${Empty} title="Not computed yet">It will appear here when it is.<//>`;
    if (missing) return html`<${Empty} title="Not computed">The sweep ended before this scenario.<//>`;
    if (resource.error || !resource.value) return html`<${Awaiting} resource=${resource} what="the scenario" />`;
    return html`<div aria-busy=${resource.stale}><${ScenarioView} detail=${resource.value} outline=${outline} loadCorrelations=${correlationLoader(sweep.id)} /></div>`;
  }

  /** @param {string} label @param {number} target */
  function step(label, target) {
    const exists = target >= 1 && target <= sweep.total;
    return html`<button class="small" aria-disabled=${!exists} onClick=${() => exists && onOpen(target)}>${label}</button>`;
  }

  return html`
    <aside class="card scenario-panel" aria-label="Scenario" tabindex="-1" ref=${panel}
      onKeyDown=${(/** @type {KeyboardEvent} */ event) => event.key === 'Escape' && onOpen(null)}>
      <header class="actions">
        <h2>Scenario ${whole(number)}</h2>
        ${step('Previous', number - 1)} ${step('Next', number + 1)}
        <button class="small" onClick=${() => onOpen(null)}>Close</button>
      </header>
      ${content()}
    </aside>
  `;
}
