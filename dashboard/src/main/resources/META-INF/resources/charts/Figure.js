// A picture on the page: it follows the width of its card, answers the pointer and the keys, and can be saved.
import { echarts } from '../lib/echarts.js';
import { html, useEffect, useLayoutEffect, useMemo, useRef, useState } from '../lib/html.js';
import { Drawing } from './drawing.js';
import { FigureActions } from './export/FigureActions.js';

/** @typedef {[number, number, number]} Cursor a panel, a row or curve in it, and a point of that */
/** @typedef {{x: number, y: number, lines: string[], scenario?: number}} Spot */

/**
 * @typedef {object} Picture
 * @property {Drawing} drawing
 * @property {(cursor: Cursor) => Cursor} lengths how many panels there are, and how many rows and points at the cursor
 * @property {(cursor: Cursor) => Spot} spot
 * @property {(x: number, y: number) => Cursor | null} pick
 * @property {(scenario: number) => {x: number, y: number}[]} [locate]
 * @property {boolean} [upward] its rows count from the bottom
 * @property {string[]} [notes] for the caption
 */

/** @type {Record<string, Cursor>} */
const MOVES = {
  ArrowLeft: [0, 0, -1],
  ArrowRight: [0, 0, 1],
  Home: [0, 0, -Infinity],
  End: [0, 0, Infinity],
  ArrowUp: [0, -1, 0],
  ArrowDown: [0, 1, 0],
  PageUp: [-1, 0, 0],
  PageDown: [1, 0, 0],
};
const STRIDE = 10;
const NARROWEST = 280;

/**
 * @param {object} props
 * @param {string} props.title
 * @param {string} [props.fileName]
 * @param {(drawing: Drawing) => Picture} props.draw called again only when it or the width changes
 * @param {string[]} [props.notes]
 * @param {string} [props.empty] why there is nothing to see
 * @param {number} [props.selected]
 * @param {(scenario: number) => void} [props.onOpen]
 */
export function Figure({ title, fileName = title, draw, notes = [], empty, selected, onOpen }) {
  const canvas = useRef(/** @type {HTMLElement | null} */ (null));
  const width = useWidth(canvas);
  const picture = useMemo(() => (width ? draw(new Drawing(width)) : null), [draw, width]);
  const rings = useMemo(() => (selected && picture?.locate?.(selected)) || [], [picture, selected]);
  const [cursor, setCursor] = useState(/** @type {Cursor | null} */ (null));

  useECharts(canvas, picture);

  /** @param {Cursor | null} at */
  const spotAt = (at) => {
    const inside = picture && at && confine(picture, at);
    return inside ? picture.spot(inside) : null;
  };
  /** @param {Cursor | null} at */
  const open = (at) => {
    const scenario = spotAt(at)?.scenario;
    if (scenario) onOpen?.(scenario);
  };
  /** @param {MouseEvent} event */
  const pick = ({ clientX, clientY }) => {
    const corner = canvas.current?.getBoundingClientRect();
    return (corner && picture?.pick(clientX - corner.x, clientY - corner.y)) ?? null;
  };
  /** @param {KeyboardEvent} event */
  const onKeyDown = (event) => {
    if (!picture || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key in MOVES) setCursor(move(picture, cursor, MOVES[event.key], event.shiftKey ? STRIDE : 1));
    else if (event.key === 'Enter' || event.key === ' ') open(cursor);
    else if (event.key === 'Escape' && cursor) setCursor(null);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const spot = spotAt(cursor);
  const opens = Boolean(onOpen && spot?.scenario);
  const keys = `Arrow keys move between points, Page Up and Page Down between panels.${onOpen ? ' Enter opens the scenario.' : ''}`;
  return html`<figure class="figure">
    <div
      class=${opens ? 'plot opens' : 'plot'}
      tabindex="0"
      role="application"
      aria-roledescription="chart"
      aria-label=${`${title}. ${keys}`}
      onPointerMove=${(/** @type {PointerEvent} */ event) => setCursor(pick(event))}
      onPointerLeave=${() => setCursor(null)}
      onBlur=${() => setCursor(null)}
      onClick=${(/** @type {MouseEvent} */ event) => open(pick(event))}
      onKeyDown=${onKeyDown}
    >
      <div class="plot-canvas" ref=${canvas} aria-hidden="true" style=${{ height: `${picture?.drawing.height ?? 300}px` }}></div>
      ${rings.map(({ x, y }) => html`<span class="ring selected" style=${{ left: `${x}px`, top: `${y}px` }}></span>`)}
      ${empty && html`<p class="plot-empty">${empty}</p>`}
      <div aria-live="polite">${spot && html`<${Tip} spot=${spot} opens=${opens} width=${width} />`}</div>
    </div>
    <figcaption>
      <span>${[...notes, ...(picture?.notes ?? [])].join(' ')}<span class="keys"> ${keys}</span></span>
      <${FigureActions} ...${{ title, fileName, draw, notes, canvas }} />
    </figcaption>
  </figure>`;
}

/** @param {{spot: Spot, opens: boolean, width: number}} props */
function Tip({ spot: { x, y, lines, scenario }, opens, width }) {
  const side = x > width / 2 ? { right: `${width - x + 12}px` } : { left: `${x + 12}px` };
  return html`<span class="ring" style=${{ left: `${x}px`, top: `${y}px` }}></span>
    <div class="tip" style=${{ ...side, top: `${y}px` }}>
      ${lines.filter(Boolean).map((line) => html`<div>${line}</div>`)}
      ${opens && html`<div class="muted">Open scenario ${scenario}</div>`}
    </div>`;
}

/**
 * The nearest cursor that the picture has, or null if there is none.
 * @param {Picture} picture
 * @param {Cursor} cursor
 */
function confine(picture, cursor) {
  /** @type {Cursor} */
  const inside = [0, 0, 0];
  for (const level of [0, 1, 2]) {
    const length = picture.lengths(inside)[level];
    if (!length) return null;
    inside[level] = Math.max(0, Math.min(length - 1, cursor[level]));
  }
  return inside;
}

/**
 * @param {Picture} picture
 * @param {Cursor | null} cursor
 * @param {Cursor} step
 * @param {number} stride
 * @returns {Cursor}
 */
function move(picture, cursor, [panels, rows, points], stride) {
  if (!cursor) return [0, 0, 0];
  /** @type {Cursor} */
  const moved = [
    cursor[0] + panels,
    cursor[1] + rows * (picture.upward ? -stride : stride),
    cursor[2] + points * stride,
  ];
  return confine(picture, moved) ?? [Math.max(0, moved[0]), 0, 0];
}

/** @param {{current: HTMLElement | null}} element */
function useWidth(element) {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const measure = () => {
      const room = element.current?.clientWidth;
      if (room) setWidth(Math.max(NARROWEST, room));
    };
    const observer = new ResizeObserver(() => requestAnimationFrame(measure)); // drawing changes the height that it observes
    if (element.current) observer.observe(element.current);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return width;
}

/**
 * @param {{current: HTMLElement | null}} element
 * @param {Picture | null} picture
 */
function useECharts(element, picture) {
  const view = useRef(/** @type {import('echarts').ECharts | null} */ (null));
  useLayoutEffect(() => {
    if (!picture || !element.current) return;
    const { width, height, option } = picture.drawing;
    const size = { width, height: Math.ceil(height) };
    view.current ??= echarts.init(element.current, undefined, { renderer: 'svg', ...size });
    if (view.current.getWidth() !== size.width || view.current.getHeight() !== size.height) {
      view.current.clear();
      view.current.resize(size);
    }
    view.current.setOption(option, { notMerge: true });
  }, [element, picture]);
  useEffect(() => () => view.current?.dispose(), []);
}
