import { useRef, useState } from '../lib/html.js';

/** @import { Box } from './drawing.js' */

/** A shorter move is a click. */
const LEAST_DRAG = 8;

/**
 * A box that is dragged over an element. A finger scrolls the page instead, unless `byTouch`.
 * @param {((box: Box) => void) | undefined} onEnd none turns dragging off
 * @param {boolean} byTouch
 */
export function useDrag(onEnd, byTouch) {
  const start = useRef(/** @type {{x: number, y: number} | null} */ (null));
  const dragged = useRef(false);
  const [box, setBox] = useState(/** @type {Box | null} */ (null));

  /** @param {PointerEvent} event */
  function boxTo(event) {
    if (!start.current) return null;
    const [from, to] = [start.current, pixelOf(event)];
    const [width, height] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
    if (Math.max(width, height) < LEAST_DRAG) return null;
    return { x: Math.min(from.x, to.x), y: Math.min(from.y, to.y), width, height };
  }
  function cancel() {
    start.current = null;
    setBox(null);
  }
  return {
    box,
    cancel,
    /** Whether the click that has just come only ended a drag. */
    endedDrag: () => dragged.current,
    /** @param {PointerEvent} event */
    press(event) {
      dragged.current = false;
      if (!onEnd || event.button !== 0 || (event.pointerType === 'touch' && !byTouch)) return;
      start.current = pixelOf(event);
      /** @type {HTMLElement} */ (event.currentTarget).setPointerCapture(event.pointerId);
    },
    /** @param {PointerEvent} event */
    move: (event) => setBox(boxTo(event)),
    /** @param {PointerEvent} event */
    release(event) {
      const last = boxTo(event);
      dragged.current = last !== null;
      cancel();
      if (last) onEnd?.(last);
    },
  };
}

/**
 * From the corner of the element that handles the event.
 * @param {MouseEvent} event
 */
export function pixelOf({ clientX, clientY, currentTarget }) {
  const corner = /** @type {HTMLElement} */ (currentTarget).getBoundingClientRect();
  return { x: clientX - corner.x, y: clientY - corner.y };
}
