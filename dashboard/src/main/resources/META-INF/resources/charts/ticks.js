// The ticks and grid of a panel. They are drawn here because ECharts 5.3 only spaces them evenly.
import { INK } from './colours.js';
import { LAYER, textWidth, widest } from './drawing.js';
import { spacedOut } from './scales.js';

/** @import { Drawing } from './drawing.js' */
/** @import { Frame } from './panels.js' */
/** @import { Scale, Tick } from './scales.js' */

export const TICK = { size: 11 };
/** The least height of a row that has a name. */
export const NAME_ROW = 12;
const LONGEST_SLANTED = 130;
const GRID = { stroke: '#ebedee' };

/** @param {Tick[]} ticks */
export const widestTick = (ticks) =>
  widest(
    ticks.map(({ label }) => label),
    TICK,
  );

/**
 * Ticks for an x axis: names that would collide are slanted, and numbers are made fewer.
 * @param {Scale} scale
 * @param {number} width
 */
export function fitTicks(scale, width) {
  const first = scale.ticks(scale.banded ? width / 17 : Math.min(11, width / 34));
  const longest = widestTick(first);
  if (scale.banded && longest > 30 && (longest + 4) * first.length > width) {
    return { ticks: first, slanted: true, depth: 18 + 0.71 * Math.min(longest, LONGEST_SLANTED) };
  }
  const room = width / (longest + (scale.banded ? 5 : 16));
  const ticks = scale.ticks(scale.banded ? room : Math.min(11, width / 34, room));
  return { ticks, slanted: false, depth: ticks.length ? 24 : 4 };
}

/**
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {Tick[]} xTicks
 * @param {Tick[]} yTicks
 */
export function drawGrid(drawing, { box, left, top }, xTicks, yTicks) {
  const { x, y, width, height } = box;
  for (const { at, label } of xTicks) if (label) drawing.line(left(at), y, left(at), y + height, GRID, LAYER.ground);
  for (const { at, label } of yTicks) if (label) drawing.line(x, top(at), x + width, top(at), GRID, LAYER.ground);
}

/** @param {string} label */
const markOf = (label) => ({ length: label ? 4.5 : 2.5, paint: { stroke: INK, lineWidth: label ? 1 : 0.6 } });

/**
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {{ticks: Tick[], slanted: boolean}} axis
 * @param {{from: number, to: number, above?: boolean}} room the pixels between which the labels must stay
 */
export function drawXTicks(drawing, { box, left }, { ticks, slanted }, { from, to, above = false }) {
  const [y, outward] = above ? [box.y, -1] : [box.y + box.height, 1];
  for (const { at, label } of ticks) {
    const { length, paint } = markOf(label);
    drawing.line(left(at), y, left(at), y + outward * length, paint);
    const room = Math.min(LONGEST_SLANTED, 1.41 * (left(at) - 4));
    if (slanted) drawing.text(left(at) + 2, y + 10, label, { ...TICK, align: 'right', turn: 45, room });
  }
  const upright = slanted ? [] : ticks.filter(({ label }) => label);
  const labels = upright.map(({ at, label }) => ({ label, middle: left(at), size: textWidth(label, TICK) }));
  for (const { label, middle } of spacedOut(labels, from, to)) {
    drawing.number(middle, y + (above ? -12 : 15), label, { ...TICK, align: 'center' });
  }
}

/**
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {Tick[]} ticks
 * @param {number} room for a label
 */
export function drawYTicks(drawing, { box, top }, ticks, room) {
  for (const { at, label } of ticks) {
    const { length, paint } = markOf(label);
    drawing.line(box.x - length, top(at), box.x, top(at), paint);
  }
  const labels = ticks
    .filter(({ label }) => label)
    .map(({ at, label }) => ({ label, middle: top(at), size: TICK.size }));
  for (const { label, middle } of spacedOut(labels, box.y - 5, box.y + box.height + 5, 0)) {
    drawing.number(box.x - 7, middle, label, { ...TICK, align: 'right', room });
  }
}
