/** @import {Outline, Plot} from '../../types.js' */
/** @import {Sweep} from '../types.js' */
/** @import {Slot} from './chartLinks.js' */
import { ChartView } from '../../charts/ChartView.js';
import { sharedSystem } from '../../charts/species.js';
import { html, useEffect, useMemo, useRef, useState } from '../../lib/html.js';
import { isTemporary } from '../api.js';
import { LoadFailure, Loading } from '../ui/states.js';
import { setChart, setView } from './chartLinks.js';
import { zoomWindows } from './design.js';
import { DesignControls } from './DesignControls.js';
import { HeldSliders } from './HeldSliders.js';
import { matchOverlay } from './matchOverlay.js';
import { correlationLoader } from './requests.js';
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
 * @param {(name: string, index: number) => void} props.onHold
 */
export function ChartPanel({ slot, sweep, outline, overlay, isNew, selected, onOpen, onHold }) {
  const { number, plot, original, view } = slot;
  const match = overlay && matchOverlay(plot, outline, overlay.outline);
  const resource = useChart(
    { sweep, plot, within: zoomWindows(outline, plot, view.zoom) },
    overlay && match?.plot
      ? { sweep: overlay.sweep, plot: match.plot, within: zoomWindows(overlay.outline, plot, view.zoom) }
      : null,
  );
  const [designing, setDesigning] = useState(isNew);

  const panel = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => {
    if (isNew) panel.current?.querySelector('select')?.focus();
  }, [isNew]);

  const refused = resource.error && !isTemporary(resource.error);
  const pair = refused ? null : resource.value;
  const system = useMemo(() => sharedSystem(outline), [outline]);
  const otherOutline = overlay?.outline;
  const otherSystem = useMemo(() => otherOutline && sharedSystem(otherOutline), [otherOutline]);
  const drawnOverlay = pair?.overlay && otherSystem ? { ...pair.overlay, system: otherSystem } : undefined;

  /** @param {Plot} next */
  function change(next) {
    setChart(number, next);
    setView(number, { zoom: null });
  }

  return html`
    <section class="card chart-panel" aria-label=${`Chart ${number}`} ref=${panel}>
      <div class="chart-controls">
        <${HeldSliders} outline=${outline} plot=${plot} chart=${resource.stale ? null : pair?.main.chart} onHold=${onHold} />
        <div class="actions">
          ${(plot !== original || (refused && view.zoom)) && html`<button class="small" onClick=${() => setChart(number, null)}>${original ? 'Reset' : 'Remove'}</button>`}
          <button class="small" aria-expanded=${designing} onClick=${() => setDesigning(!designing)}>Change chart</button>
        </div>
      </div>
      ${designing && html`<${DesignControls} outline=${outline} plot=${plot} onChange=${change} />`}
      ${match?.note && html`<p class=${match.plot ? 'notice plain' : 'notice'} role="status">${match.note}</p>`}
      <${LoadFailure} resource=${resource} />
      <div class="chart-slot" aria-busy=${resource.stale}>
        ${
          pair
            ? html`<${ChartView} chart=${pair.main.chart} name=${sweep.name} overlay=${drawnOverlay} selected=${selected ?? undefined} onOpen=${onOpen}
                system=${system} view=${view} onView=${setView.bind(null, number)} loadCorrelations=${correlationLoader(sweep.id)} />`
            : !resource.error && html`<${Loading} what="the chart" />`
        }
      </div>
    </section>
  `;
}
