import { Figure } from '../charts/Figure.js';
import { whole } from '../charts/format.js';
import { Definition } from '../glossary/Definition.js';
import { html, useCallback, useEffect, useMemo, useRef, useState } from '../lib/html.js';
import { withFilter } from '../table/filters.js';
import { Checkbox, Select } from '../ui/fields.js';
import { axesOf } from './axes.js';
import { binnedOf, drawBins, titleOf } from './bins.js';
import { describeColumn, isVariable, STATUSES } from './columns.js';
import { figureNotes } from './coverage.js';
import { drawParallel, TITLE } from './parallel.js';
import { Toolbar } from './Toolbar.js';

/** @import { Drawing } from '../charts/drawing.js' */
/** @import { Filter } from '../table/filters.js' */
/** @import { Outline } from '../types.js' */
/** @import { ColumnAxis } from './axes.js' */
/** @import { Overview, ViewProps } from './types.js' */

const MAX_OUTPUTS = 12;
/** A pointer that moves further between press and release has dragged. */
const LONGEST_CLICK = 5;

/** With one variable in even steps, the charts show all there is. @param {Outline} outline */
export const canExplore = ({ variables, scenarios }) =>
  scenarios > 1 && (variables.some(({ sampled }) => sampled) || variables.filter(({ size }) => size > 1).length > 1);

/** All scenarios at once: parallel coordinates, and an output in bins of each variable. @param {ViewProps<Overview>} props */
export function Explorer(props) {
  const { outline, view, onChange, busy = false } = props;
  const { value: answer, hold } = useHeld(props.answer);
  const { value: overview } = answer;
  const axes = useMemo(() => axesOf(outline, overview, view.logarithmic), [outline, overview, view.logarithmic]);
  const plots = useMemo(() => binnedOf(overview, axes), [overview, axes]);
  const binned = axes.find(({ id }) => id === overview.binned);
  const notes = figureNotes(outline, answer);
  const counts = STATUSES.flatMap((name, status) =>
    overview.passedStatuses[status] ? [`${whole(overview.passedStatuses[status])} ${name}`] : [],
  );

  /** @param {string[]} outputs */
  function choose(outputs) {
    const kept = outputs.find((id) => id === overview.binned);
    onChange({ axes: outputs, binned: kept ?? '', logarithmic: kept ? view.logarithmic : null });
  }

  return html`<div class="stack explorer" aria-busy=${busy}>
    <section class="card stack table-view" aria-label="Parallel coordinates">
      <${Toolbar} ...${props} answer=${answer} most=${MAX_OUTPUTS} onOutputs=${choose} detail=${counts.length ? `: ${counts.join(', ')}` : ''}>
      ${
        binned &&
        html`<${Select} label="Colour and bin" value=${view.binned || binned.id} options=${axes.filter(({ output }) => output).map(({ id, label }) => [id, label])}
            onChange=${(/** @type {string} */ id) => onChange({ binned: id, logarithmic: null })} />
          <${Definition} field=${binned.id.split(':')[0]} />
          ${binned.positive && html`<${Checkbox} label="Log scale" checked=${binned.logarithmic} onChange=${(/** @type {boolean} */ logarithmic) => onChange({ logarithmic })} />`}`
      }
      <//>
      <${Parallel} ...${props} ...${{ answer, axes, notes }} onPress=${hold} />
    </section>
    <div class="bin-grid">
      ${overview.passed > 0 && plots.map((plot) => html`<${Bins} key=${plot.variable.id} plot=${plot} name=${outline.name} notes=${notes} />`)}
    </div>
  </div>`;
}

/** @param {ViewProps<Overview> & {axes: ColumnAxis[], notes: string[], onPress: () => void}} props */
function Parallel({
  outline,
  answer: { value: overview, filters },
  view,
  onChange,
  axes,
  notes,
  selected,
  onOpen,
  onPress,
}) {
  /** @type {(id: string, filter: Filter | null) => void} */
  const onBrush = (id, filter) => onChange({ filters: withFilter(view.filters, id, filter) });
  const brush = useRef(onBrush);
  brush.current = onBrush;
  const draw = useCallback(
    (/** @type {Drawing} */ drawing) =>
      drawParallel(drawing, overview, axes, filters, (id, filter) => brush.current(id, filter)),
    [overview, axes, filters],
  );
  // ECharts would take every touch for a brush, and the page could not be scrolled.
  const [byTouch, setByTouch] = useState(false);
  /** @param {TouchEvent} event */
  const touch = (event) => byTouch || event.stopPropagation();
  const pressed = useRef({ x: 0, y: 0 });
  /** @param {PointerEvent} event */
  function press({ x, y }) {
    pressed.current = { x, y };
    onPress();
  }
  /** The end of a brush opens no scenario. @param {MouseEvent} event */
  function click(event) {
    const moved = Math.hypot(event.x - pressed.current.x, event.y - pressed.current.y);
    if (event.detail && moved > LONGEST_CLICK) event.stopPropagation();
  }

  const empty = overview.passed ? '' : overview.read ? 'No scenario passes the filters.' : 'No results yet.';
  const leftOut = overview.columns
    .filter((column) => isVariable(column) && !overview.variables.some((one) => one.column === column.id))
    .map(({ id }) => `${describeColumn(outline, id).label} has too many different values for an axis.`);
  if (axes.length < 2)
    return html`<p class="muted">${empty || 'Too few columns vary to be drawn.'} ${leftOut.join(' ')}</p>`;
  return html`<div class="parallel" onPointerDownCapture=${press} onClickCapture=${click}
    ontouchstartCapture=${touch} ontouchmoveCapture=${touch} ontouchendCapture=${touch}>
    ${navigator.maxTouchPoints > 0 && html`<${Checkbox} label="Drag along the axes, instead of scrolling" checked=${byTouch} onChange=${setByTouch} />`}
    <${Figure} title=${TITLE} kind="parallel" fileName=${`${outline.name} parallel coordinates`} notes=${[...notes, ...leftOut]}
      ...${{ draw, empty, selected, onOpen }} />
  </div>`;
}

/** @param {{plot: import('./bins.js').Binned, name: string, notes: string[]}} props */
function Bins({ plot, name, notes }) {
  const draw = useCallback((/** @type {Drawing} */ drawing) => drawBins(drawing, plot), [plot]);
  return html`<div class="card">
    <${Figure} title=${titleOf(plot)} kind="bins" fileName=${`${name} ${titleOf(plot)}`} draw=${draw} notes=${notes} />
  </div>`;
}

/**
 * Keeps a value as it is from `hold` until the pointer is released. New results would otherwise end a brush half way.
 * @template T
 * @param {T} latest
 */
function useHeld(latest) {
  const [held, setHeld] = useState(/** @type {T | null} */ (null));
  useEffect(() => {
    const stop = new AbortController();
    // Later, since ECharts has yet to hear of the release.
    const release = () => setTimeout(() => setHeld(null), 50);
    for (const name of ['pointerup', 'pointercancel']) addEventListener(name, release, { signal: stop.signal });
    return () => stop.abort();
  }, []);
  return { value: held ?? latest, hold: () => setHeld(latest) };
}
