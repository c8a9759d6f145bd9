import { html, useMemo } from '../lib/html.js';
import { ChartFigure } from './ChartFigure.js';
import { MAX_COLOURS } from './colours.js';
import { CrossingList } from './CrossingList.js';
import { kindsOf } from './kinds.js';
import { PatchMap } from './PatchMap.js';
import { panelNames, titleOf } from './reading.js';
import { cropped } from './select.js';
import { BY_LEVEL } from './species.js';
import { MAX_TREATMENTS } from './traces.js';
import { useView } from './useView.js';
import { ViewControls } from './ViewControls.js';

/** @import { Chart, PatchCorrelations, System } from '../types.js' */
/** @import { View } from './kinds.js' */

/**
 * @typedef {object} Props
 * @property {Chart} chart
 * @property {string} name of its sweep
 * @property {System} system
 * @property {{chart: Chart, name: string, system: System}} [overlay] the same plot of a second sweep
 * @property {View} [view] for a page that keeps it; with onView
 * @property {(changes: View) => void} [onView]
 * @property {string[]} [hints]
 * @property {number} [selected] a scenario to ring
 * @property {(scenario: number) => void} [onOpen]
 * @property {(scenario: number, signal: AbortSignal) => Promise<PatchCorrelations>} [loadCorrelations]
 * @property {unknown} [children] further controls
 */

/** A matrix with more columns needs the whole width of the page for their names. */
const WIDE_MATRIX = 30;
const LONG_LIST = 64;

/**
 * A card with one chart, drawn in a way that suits it.
 * @param {Props} props
 */
export function ChartView(props) {
  const { chart, name, system, hints, selected, onOpen, loadCorrelations, children } = props;
  const [chosen, onView] = useView(props.view, props.onView);
  const kinds = kindsOf(chart, system);
  const kind = kinds.find((one) => one.name === chosen.kind) ?? kinds[0];
  const group =
    chosen.group ?? (system.species.length > MAX_COLOURS && system.web && kind.name !== 'web' ? BY_LEVEL : '');
  const view = useMemo(() => ({ ...chosen, group }), [chosen, group]);
  const overlay =
    props.overlay && kindsOf(props.overlay.chart, props.overlay.system).includes(kind) ? props.overlay : undefined;
  const zoomed = useMemo(() => (kind.name === 'curves' ? cropped(chart, view.zoom) : null), [chart, kind, view.zoom]);

  const count = chart.x.labels.length;
  const wide =
    (chart.facets.at(-1)?.indices.length ?? 1) > 2 ||
    panelNames(chart).length > 4 ||
    (kind.name === 'matrix' && count > WIDE_MATRIX) ||
    (kind.name === 'dots' && count > LONG_LIST) ||
    (kind.name === 'landscape' && chart.panels.length * chart.panels[0].values.length > 1);
  const figure = { kind, view, onView, hints };
  return html`<section class=${wide ? 'card chart wide' : 'card chart'}>
    <h2 class="visually-hidden">${titleOf(chart)}</h2>
    <${ViewControls} ...${{ chart, system, kinds, kind, view, onView }}>${children}<//>
    <${kind.name === 'landscape' && loadCorrelations ? PatchMap : ChartFigure}
      ...${{ ...figure, chart, name, system, overlay, selected, onOpen, loadCorrelations }} />
    ${
      overlay &&
      !kind.holdsOverlay &&
      html`<${ChartFigure} ...${figure} chart=${overlay.chart} name=${overlay.name} system=${overlay.system} overlay=${{ chart, name }} />`
    }
    ${props.overlay && !overlay && html`<p class="notice">The overlay cannot be drawn in this way.</p>`}
    ${zoomed && (count > MAX_TREATMENTS || view.zoom) && html`<${CrossingList} chart=${zoomed} onOpen=${onOpen} />`}
  </section>`;
}
