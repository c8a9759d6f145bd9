// A picture on the page: it follows the width of its card, answers the pointer and the keys, and can be saved.
import { Definition } from '../glossary/Definition.js';
import { html, useMemo, useRef, useState } from '../lib/html.js';
import { confine, move, MOVES } from './cursor.js';
import { Drawing } from './drawing.js';
import { FigureActions } from './export/FigureActions.js';
import { pixelOf, useDrag } from './useDrag.js';
import { useECharts, useWidth } from './useECharts.js';

/** @import { Recipe } from './code/recipe.js' */
/** @import { Box } from './drawing.js' */

/** @typedef {[number, number, number]} Cursor a panel, a row or curve in it, and a point of that */
/** @typedef {{x?: [number, number], y?: [number, number]}} Zoom the ends of what is shown, in a picture's own units */
/**
 * @typedef {object} Spot
 * @property {number} x
 * @property {number} y
 * @property {string[]} lines
 * @property {number} [scenario] which a click opens
 * @property {{label: string, run: () => void}} [action] what a click does instead
 */
/**
 * @typedef {object} Picture
 * @property {Drawing} drawing
 * @property {(cursor: Cursor) => Cursor} lengths how many panels there are, and how many rows and points at the cursor
 * @property {(cursor: Cursor) => Spot} spot
 * @property {(x: number, y: number) => Cursor | null} pick
 * @property {(scenario: number) => {x: number, y: number}[]} [locate]
 * @property {(box: Box) => Zoom | null} [zoomTo] null if the box holds too little
 * @property {boolean} [upward] its rows count from the bottom
 * @property {string[]} [notes] what changes its reading; they stay in an export
 * @property {string[]} [hints] how to use it on the page
 * @property {() => Recipe} [recipe] its table, and how to draw that elsewhere
 * @property {(view: import('echarts').ECharts) => void} [listen] is called whenever it has been drawn on the page
 */

const STRIDE = 10;

/**
 * @param {object} props
 * @param {string} props.title
 * @param {string} [props.kind] names the kind of chart, for styles and tests
 * @param {string} [props.fileName]
 * @param {(drawing: Drawing) => Picture} props.draw called again only when it or the width changes
 * @param {string[]} [props.notes] beside the picture's own
 * @param {string[]} [props.hints] likewise
 * @param {string} [props.empty] why there is nothing to see
 * @param {number} [props.selected]
 * @param {(scenario: number) => void} [props.onOpen]
 * @param {string} [props.field] the output that it shows, for a button with its definition
 * @param {boolean} [props.zoomed]
 * @param {(zoom: Zoom | null) => void} [props.onZoom]
 */
export function Figure(props) {
  const {
    title,
    kind,
    fileName = title,
    draw,
    notes = [],
    hints = [],
    empty,
    selected,
    onOpen,
    zoomed,
    onZoom,
  } = props;
  const canvas = useRef(/** @type {HTMLElement | null} */ (null));
  const width = useWidth(canvas);
  const picture = useMemo(() => (width ? draw(new Drawing(width)) : null), [draw, width]);
  const rings = useMemo(() => (selected && picture?.locate?.(selected)) || [], [picture, selected]);
  const [cursor, setCursor] = useState(/** @type {Cursor | null} */ (null));
  const [byTouch, setByTouch] = useState(false);
  useECharts(canvas, picture);

  const zooms = Boolean(onZoom && picture?.zoomTo);
  /** @param {Box} box */
  const zoomTo = (box) => {
    const zoom = picture?.zoomTo?.(box);
    setByTouch(false);
    if (zoom) onZoom?.(zoom);
  };
  const drag = useDrag(zooms ? zoomTo : undefined, byTouch);

  /** @param {Cursor | null} at */
  const spotAt = (at) => {
    const inside = picture && at && confine(picture, at);
    return inside ? picture.spot(inside) : null;
  };
  /** @param {Spot | null} spot */
  const actionAt = (spot) => {
    const scenario = spot?.scenario;
    if (spot?.action || !scenario || !onOpen) return spot?.action;
    return { label: `Open scenario ${scenario}`, run: () => onOpen(scenario) };
  };
  /** @param {MouseEvent} event */
  const pick = (event) => {
    const { x, y } = pixelOf(event);
    return picture?.pick(x, y) ?? null;
  };
  const spot = drag.box ? null : spotAt(cursor);
  const action = actionAt(spot);

  /** @param {KeyboardEvent} event */
  const onKeyDown = (event) => {
    if (!picture || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key in MOVES) setCursor(move(picture, cursor, MOVES[event.key], event.shiftKey ? STRIDE : 1));
    else if (event.key === 'Enter' || event.key === ' ') action?.run();
    else if (event.key === '+' && zooms) zoomTo(around(spot, picture.drawing));
    else if (event.key === '-' && zoomed) onZoom?.(null);
    else if (event.key === 'Escape' && cursor) setCursor(null);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const keys = [
    'Arrow keys move between points, Page Up and Page Down between panels.',
    ...(onOpen ? ['Enter acts as a click.'] : []),
    ...(zooms ? ['+ zooms in, and − out.'] : []),
  ].join(' ');
  const words = [...notes, ...(picture?.notes ?? []), ...hints, ...(picture?.hints ?? [])];
  return html`<figure class="figure" data-kind=${kind}>
    <div class=${['plot', action && 'opens', byTouch && 'zooming'].filter(Boolean).join(' ')} tabindex="0" role="application"
      aria-roledescription="chart" aria-label=${`${title}. ${keys}`}
      onPointerDown=${drag.press} onPointerUp=${drag.release} onPointerCancel=${drag.cancel}
      onPointerMove=${(/** @type {PointerEvent} */ event) => {
        drag.move(event);
        setCursor(pick(event));
      }}
      onPointerLeave=${(/** @type {PointerEvent} */ event) => event.pointerType !== 'touch' && setCursor(null)}
      onBlur=${() => setCursor(null)}
      onClick=${(/** @type {MouseEvent} */ event) => {
        setCursor(pick(event));
        if (!drag.endedDrag()) actionAt(spotAt(pick(event)))?.run();
      }}
      onKeyDown=${onKeyDown}>
      <div class="plot-canvas" ref=${canvas} aria-hidden="true" style=${{ height: `${picture?.drawing.height ?? 300}px` }}></div>
      ${rings.map(({ x, y }) => html`<span class="ring selected" style=${{ left: `${x}px`, top: `${y}px` }}></span>`)}
      ${drag.box && html`<span class="dragged" style=${placed(drag.box)}></span>`}
      ${empty && html`<p class="plot-empty">${empty}</p>`}
      <div aria-live="polite">${spot && html`<${Tip} spot=${spot} action=${action?.label} width=${width} />`}</div>
    </div>
    <figcaption>
      <span>${words.join(' ')}<span class="keys"> ${keys}</span></span>
      <div class="figure-actions">
        ${props.field && html`<${Definition} field=${props.field}>Definition<//>`}
        ${zoomed && html`<button type="button" class="small" onClick=${() => onZoom?.(null)}>Reset zoom</button>`}
        ${zooms && html`<button type="button" class="small" aria-pressed=${byTouch} onClick=${() => setByTouch(!byTouch)}>${byTouch ? 'Drag over the chart' : 'Zoom'}</button>`}
        <${FigureActions} ...${{ title, fileName, draw, notes, recipe: picture?.recipe }} />
      </div>
    </figcaption>
  </figure>`;
}

/** @param {Box} box */
const placed = ({ x, y, width, height }) => ({
  left: `${x}px`,
  top: `${y}px`,
  width: `${width}px`,
  height: `${height}px`,
});

/**
 * A third of a drawing's width and height, around a spot or else its middle.
 * @param {Spot | null} spot
 * @param {Drawing} drawing
 */
function around(spot, { width, height }) {
  const { x, y } = spot ?? { x: width / 2, y: height / 2 };
  return { x: x - width / 6, y: y - height / 6, width: width / 3, height: height / 3 };
}

/** @param {{spot: Spot, action?: string, width: number}} props */
function Tip({ spot: { x, y, lines }, action, width }) {
  const side = x > width / 2 ? { right: `${width - x + 12}px` } : { left: `${x + 12}px` };
  return html`<span class="ring" style=${{ left: `${x}px`, top: `${y}px` }}></span>
    <div class="tip" style=${{ ...side, top: `${y}px` }}>
      ${lines.filter(Boolean).map((line) => html`<div>${line}</div>`)}
      ${action && html`<div class="muted">${action}</div>`}
    </div>`;
}
