import { html, useCallback, useMemo } from '../lib/html.js';
import { Figure } from './Figure.js';
import { sliceHints, titleOf, whyEmpty } from './reading.js';

/**
 * A chart as a figure of one kind.
 * @param {import('./kinds.js').Context & {chart: import('../types.js').Chart, kind: import('./kinds.js').Kind, hints?: string[],
 *   selected?: number, onOpen?: (scenario: number) => void}} props
 */
export function ChartFigure({
  chart,
  kind,
  name,
  system,
  overlay,
  view,
  onView,
  chosenPatch,
  onPatch,
  hints = [],
  selected,
  onOpen,
}) {
  const { chart: other, name: otherName = '' } = overlay ?? {};
  const draw = useCallback(
    (/** @type {import('./drawing.js').Drawing} */ drawing) =>
      kind.draw(drawing, chart, {
        name,
        system,
        view,
        onView,
        chosenPatch,
        onPatch,
        overlay: other && { chart: other, name: otherName },
      }),
    [chart, kind, name, system, view, onView, chosenPatch, onPatch, other, otherName],
  );
  const empty = useMemo(
    () => (other && kind.holdsOverlay && !whyEmpty(other) ? '' : whyEmpty(chart)),
    [chart, other, kind],
  );
  const title = titleOf(chart);
  return html`<${Figure} ...${{ title, draw, empty, selected, onOpen }} kind=${kind.name} field=${chart.field.name} fileName=${`${name} ${title}`}
    hints=${[...sliceHints(chart), ...hints]} zoomed=${Boolean(view.zoom)}
    onZoom=${(/** @type {import('./Figure.js').Zoom | null} */ zoom) => onView?.({ zoom })} />`;
}
