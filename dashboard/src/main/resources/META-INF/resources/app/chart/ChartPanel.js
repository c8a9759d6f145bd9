/** @import {Outline, Plot} from '../../types.js' */
/** @import {Sweep} from '../types.js' */
/** @import {Slot} from './chartLinks.js' */
import { ChartView } from '../../charts/ChartView.js';
import { html, useEffect, useMemo, useRef, useState } from '../../lib/html.js';
import { isTemporary } from '../api.js';
import { LoadFailure, Loading } from '../ui/states.js';
import { setChart } from './chartLinks.js';
import { DesignControls } from './DesignControls.js';
import { HeldSliders } from './HeldSliders.js';
import { matchOverlay } from './matchOverlay.js';
import { useChart } from './useChart.js';

/**
 * A live chart with its controls.
 *
 * @param {object} props
 * @param {Slot} props.slot
 * @param {Sweep} props.sweep
 * @param {Outline} props.outline
 * @param {{sweep: Sweep, outline: Outline} | null} props.overlay
 * @param {boolean} props.isNew whether the user has just added it
 * @param {number | null} props.selected
 * @param {(scenario: number) => void} props.onOpen
 */
export function ChartPanel({ slot, sweep, outline, overlay, isNew, selected, onOpen }) {
  const { number, plot, original } = slot;
  const match = overlay && matchOverlay(plot, outline, overlay.outline);
  const resource = useChart(
    { sweep, plot },
    overlay && match?.plot ? { sweep: overlay.sweep, plot: match.plot } : null,
  );
  const [designing, setDesigning] = useState(isNew);

  const panel = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => {
    if (isNew) panel.current?.querySelector('select')?.focus();
  }, [isNew]);

  const refused = resource.error && !isTemporary(resource.error);
  const pair = refused ? null : resource.value;
  const [overlaid, overlaidName] = [pair?.overlay?.chart, pair?.overlay?.name];
  const drawnOverlay = useMemo(() => overlaid && { chart: overlaid, name: overlaidName }, [overlaid, overlaidName]);

  /** @param {Plot} next */
  const change = (next) => setChart(number, next);
  /** @param {string} name @param {number} index */
  function hold(name, index) {
    // A title may speak of a value that the study chose, and would then be wrong.
    const title = original && name in original.where ? '' : plot.title;
    change({ ...plot, title, where: { ...plot.where, [name]: index } });
  }

  return html`
    <section class="card chart-panel" aria-label=${`Chart ${number}`} ref=${panel}>
      <div class="chart-controls">
        <${HeldSliders} outline=${outline} plot=${plot} chart=${resource.stale ? null : pair?.main.chart} onHold=${hold} />
        <div class="actions">
          ${plot !== original && html`<button class="small" onClick=${() => setChart(number, null)}>${original ? 'Reset' : 'Remove'}</button>`}
          <button class="small" aria-expanded=${designing} onClick=${() => setDesigning(!designing)}>Change chart</button>
        </div>
      </div>
      ${designing && html`<${DesignControls} outline=${outline} plot=${plot} onChange=${change} />`}
      ${match?.note && html`<p class=${match.plot ? 'notice plain' : 'notice'} role="status">${match.note}</p>`}
      <${LoadFailure} resource=${resource} />
      <div class="chart-slot" aria-busy=${resource.stale}>
        ${
          pair
            ? html`<${ChartView} chart=${pair.main.chart} name=${sweep.name} overlay=${drawnOverlay} selected=${selected ?? undefined} onOpen=${onOpen} />`
            : !resource.error && html`<${Loading} what="the chart" />`
        }
      </div>
    </section>
  `;
}
