import { html, useCallback, useMemo } from '../lib/html.js';
import { drawCurves } from './curves.js';
import { Figure } from './Figure.js';
import { drawMap } from './map.js';
import { caption, panelNames, whyEmpty } from './reading.js';

/** @import { Drawing } from './drawing.js' */
/** @import { Chart } from '../types.js' */

/**
 * @typedef {object} Props
 * @property {Chart} chart
 * @property {string} name of its sweep
 * @property {{chart: Chart, name: string}} [overlay] the same plot of a second sweep
 * @property {number} [selected] a scenario to ring
 * @property {(scenario: number) => void} [onOpen]
 */

/**
 * A card with one chart. A second sweep's curves are dashed; its map stands below, in the same colours.
 * @param {Props} props
 */
export function ChartView(props) {
  const { chart, overlay } = props;
  const comparable = overlay?.chart.kind === chart.kind ? overlay : undefined;
  const names = panelNames(chart);
  const across = chart.facets.at(-1)?.indices.length ?? 1;
  return html`<section class=${across > 2 || names.length > 4 ? 'card chart wide' : 'card chart'}>
    <h3 class="visually-hidden">${titleOf(chart)}</h3>
    <${chart.kind === 'map' ? Maps : Curves} ...${props} overlay=${comparable} />
  </section>`;
}

/** @param {Chart} chart */
const titleOf = (chart) => chart.title || chart.field.label;

/** @param {Props} props */
export function Curves({ chart, name, overlay, selected, onOpen }) {
  const { chart: other, name: otherName = '' } = overlay ?? {};
  const draw = useCallback(
    (/** @type {Drawing} */ drawing) => drawCurves(drawing, chart, name, other && { chart: other, name: otherName }),
    [chart, name, other, otherName],
  );
  const words = useMemo(() => {
    const [own, others] = [caption(chart), other ? caption(other) : []];
    const notes = others.join() === own.join() || !others.length ? own : [...own, `Dashed: ${others.join(' ')}`];
    return { notes, empty: other && !whyEmpty(other) ? '' : whyEmpty(chart) };
  }, [chart, other]);
  const title = titleOf(chart);
  return html`<${Figure} ...${{ title, fileName: `${name} ${title}`, draw, selected, onOpen, ...words }} />`;
}

/** @param {Props} props */
function Maps({ chart, name, overlay, selected, onOpen }) {
  return html`<${MapFigure} ...${{ chart, name, peer: overlay?.chart, selected, onOpen }} />
    ${overlay && html`<${MapFigure} chart=${overlay.chart} name=${overlay.name} peer=${chart} />`}`;
}

/** @param {Props & {peer?: Chart}} props */
export function MapFigure({ chart, name, peer, selected, onOpen }) {
  const draw = useCallback(
    (/** @type {Drawing} */ drawing) => drawMap(drawing, chart, peer && { name, peers: [chart, peer] }),
    [chart, name, peer],
  );
  const words = useMemo(() => ({ notes: caption(chart), empty: whyEmpty(chart) }), [chart]);
  const title = titleOf(chart);
  return html`<${Figure} ...${{ title, fileName: `${name} ${title}`, draw, selected, onOpen, ...words }} />`;
}
