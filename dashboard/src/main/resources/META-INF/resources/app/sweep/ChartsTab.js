/** @import {Outline} from '../../types.js' */
/** @import {Sweep} from '../types.js' */
import { html, useState } from '../../lib/html.js';
import { chartsOf, setChart } from '../chart/chartLinks.js';
import { ChartPanel } from '../chart/ChartPanel.js';
import { firstPlot, heldAxes, slideTogether } from '../chart/design.js';
import { countParameter, href, updateQuery } from '../route.js';
import { Empty } from '../ui/states.js';
import { OverlayPicker, OverlaySource } from './Overlay.js';
import { OverlayDifference } from './OverlayDifference.js';
import { ScenarioPanel } from './ScenarioPanel.js';

/** @param {{sweep: Sweep, outline: Outline, query: URLSearchParams}} props */
export function ChartsTab({ sweep, outline, query }) {
  const charts = chartsOf(query, outline.plots);
  // A sweep's only scenario is open until the link says otherwise.
  const single = sweep.total === 1;
  const scenario = single && !query.has('scenario') ? 1 : countParameter(query, 'scenario');
  /** @param {number | null} number */
  const openScenario = (number) => updateQuery({ scenario: number?.toString() ?? (single ? 'none' : null) });
  const overlayId = query.get('overlay');
  const [overlay, setOverlay] = useState(/** @type {{sweep: Sweep, outline: Outline} | null} */ (null));
  const [picking, setPicking] = useState(false);
  const [added, setAdded] = useState(0);
  const newPlot = firstPlot(outline);
  const shownOverlay = overlay?.sweep.id === overlayId ? overlay : null;

  function addChart() {
    const number = (charts.at(-1)?.number ?? 0) + 1;
    setAdded(number);
    if (!newPlot) return;
    // It starts where the other sliders stand.
    const held = Object.assign({}, ...charts.map(({ plot }) => plot.where).reverse());
    const where = heldAxes(outline, newPlot).flatMap(({ name, size }) =>
      held[name] < size ? [[name, held[name]]] : [],
    );
    setChart(number, { ...newPlot, where: Object.fromEntries(where) });
  }

  /** @param {import('../chart/chartLinks.js').Slot} moved @param {string} name @param {number} index */
  function hold(moved, name, index) {
    for (const { number, plot } of slideTogether(outline, charts, moved, name, index)) setChart(number, plot);
  }

  return html`
    <div class="chart-toolbar actions">
      ${shownOverlay && html`<span>Overlay: <a href=${href(`sweeps/${shownOverlay.sweep.id}`)}>${shownOverlay.sweep.name}</a></span>`}
      <button onClick=${() => (overlayId ? updateQuery({ overlay: null }) : setPicking(true))}>
        ${overlayId ? 'Remove the overlay' : 'Overlay a sweep'}
      </button>
      ${newPlot && html`<button onClick=${addChart}>Add a chart</button>`}
      <${ScenarioForm} total=${sweep.total} onOpen=${openScenario} />
    </div>
    ${overlayId && html`<${OverlaySource} key=${overlayId} id=${overlayId} onChange=${setOverlay} />`}
    ${shownOverlay && html`<${OverlayDifference} sweep=${sweep} other=${shownOverlay.sweep} />`}
    ${picking && html`<${OverlayPicker} except=${sweep.id} onClose=${() => setPicking(false)} />`}
    <div class=${scenario ? 'workspace with-scenario' : 'workspace'}>
      <div class="chart-grid">
        ${charts.length === 0 && html`<${Empty} title="This study has no charts">Open a scenario, or download the results.<//>`}
        ${charts.map(
          (slot) => html`
            <${ChartPanel} key=${slot.number} slot=${slot} sweep=${sweep} outline=${outline} overlay=${shownOverlay}
              isNew=${slot.number === added} selected=${scenario} onOpen=${openScenario} onHold=${hold.bind(null, slot)} />
          `,
        )}
      </div>
      ${scenario && html`<${ScenarioPanel} sweep=${sweep} outline=${outline} number=${scenario} onOpen=${openScenario} />`}
    </div>
  `;
}

/** @param {{total: number, onOpen: (number: number) => void}} props */
function ScenarioForm({ total, onOpen }) {
  /** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
  function open(event) {
    event.preventDefault();
    onOpen(Number(new FormData(event.currentTarget).get('number') || 1));
  }
  return html`
    <form class="actions" onSubmit=${open}>
      <input type="number" name="number" min="1" max=${total} placeholder="1" aria-label="Scenario number" />
      <button>Open scenario</button>
    </form>
  `;
}
