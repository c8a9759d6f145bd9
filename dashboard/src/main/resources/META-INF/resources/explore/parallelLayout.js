// Lays out and draws the axes of parallel coordinates: side by side where there is room, and otherwise one below the other.
import { INK } from '../charts/colours.js';
import { LAYER, textWidth, wrap } from '../charts/drawing.js';
import { fraction } from '../charts/scales.js';
import { TICK } from '../charts/ticks.js';
import { BRUSH } from './brushes.js';

/** @import { Box, Drawing } from '../charts/drawing.js' */
/** @import { ColumnAxis } from './axes.js' */

/**
 * @typedef {object} Layout
 * @property {boolean} upright
 * @property {number} spacing between two axes
 * @property {number} length of an axis, from share 0 to share 1
 * @property {(axis: number, share: number) => number[]} pixel
 * @property {Box} box
 */

/** The share of an axis at which an empty cell is drawn. */
export const NONE = -0.1;
const LEAST_SPACING = 88;
const LYING_SPACING = 68;
const NAME = { size: 12, bold: true };
const NAME_LINE = 14;

/**
 * Also draws the names of the axes.
 * @param {Drawing} drawing
 * @param {string[]} names
 * @param {number} lowest the share at which the axes start
 */
export const layOut = (drawing, names, lowest) =>
  (drawing.width / names.length >= LEAST_SPACING ? upright : lying)(drawing, names, lowest);

/** @type {(drawing: Drawing, names: string[], lowest: number) => Layout} */
function upright(drawing, names, lowest) {
  const margin = Math.min(80, drawing.width / names.length / 2 + 8);
  const spacing = (drawing.width - 2 * margin) / (names.length - 1);
  const room = Math.min(spacing - 8, 2 * margin - 4);
  const wrapped = names.map((name) => wrap(name, room, NAME, 5));
  const top = drawing.height + NAME_LINE * (1 + Math.max(...wrapped.map(({ length }) => length)));
  const box = { x: margin, y: top, width: drawing.width - 2 * margin, height: Math.round(340 * drawing.stretch) };
  wrapped.forEach((lines, axis) =>
    lines.forEach((text, line) => {
      const y = top - 2 - NAME_LINE * (lines.length - line);
      drawing.text(margin + axis * spacing, y, text, { ...NAME, align: 'center', room });
    }),
  );
  drawing.height = top + box.height + 12;
  const length = box.height / (1 - lowest);
  return {
    upright: true,
    spacing,
    length,
    box,
    pixel: (axis, share) => [margin + axis * spacing, top + (1 - share) * length],
  };
}

/** @type {(drawing: Drawing, names: string[], lowest: number) => Layout} */
function lying(drawing, names, lowest) {
  const spacing = Math.max(48, LYING_SPACING * drawing.stretch);
  const box = { x: 18, y: drawing.height + 28, width: drawing.width - 36, height: spacing * (names.length - 1) };
  names.forEach((name, axis) => {
    const [room, y] = [drawing.width - 12, box.y + axis * spacing - 19];
    backdrop(drawing, 4, y, Math.min(room, textWidth(name, NAME)));
    drawing.text(4, y, name, { ...NAME, room });
  });
  drawing.height = box.y + box.height + 28;
  const length = box.width / (1 - lowest);
  return {
    upright: false,
    spacing,
    length,
    box,
    pixel: (axis, share) => [box.x + (share - lowest) * length, box.y + axis * spacing],
  };
}

/** Keeps text legible over the lines. @type {(drawing: Drawing, x: number, y: number, width: number) => void} */
const backdrop = (drawing, x, y, width) =>
  drawing.rect({ x: x - 2, y: y - 7, width: width + 4, height: 14 }, { fill: '#fff', opacity: 0.82 }, LAYER.frame - 1);

/**
 * @param {Drawing} drawing
 * @param {Layout} layout
 * @param {ColumnAxis} axis
 * @param {number} index
 * @param {boolean} gap whether any line has no value on it
 * @param {number[][]} stretches those that are brushed
 */
export function drawAxis(drawing, layout, { scale, levels }, index, gap, stretches) {
  const { spacing, length, pixel } = layout;
  /** @type {(share: number, aside: number) => number[]} */
  const beside = (share, aside) => {
    const [x, y] = pixel(index, share);
    return layout.upright ? [x - aside, y] : [x, y + aside];
  };
  for (const [from, to] of stretches) {
    const half = BRUSH.width / 2;
    const corners = [beside(from, -half), beside(to, -half), beside(to, half), beside(from, half)];
    drawing.path(corners, { fill: BRUSH.colour, opacity: 0.25 }, LAYER.frame - 1);
  }
  drawing.path([beside(0, 0), beside(1, 0)], { stroke: INK });

  const ticks = scale
    .ticks(length / (layout.upright ? (levels ? 15 : 45) : 62))
    .map(({ at, label }) => ({ share: fraction(scale, at), label }));
  const room = layout.upright ? (index ? spacing - 20 : layout.box.x - 12) : length / ticks.length - 6;
  let end = -Infinity;
  for (const { share, label } of gap ? [{ share: NONE, label: 'none' }, ...ticks] : ticks) {
    drawing.path([beside(share, 0), beside(share, label ? 4.5 : 2.5)], { stroke: INK, lineWidth: label ? 1 : 0.6 });
    const [x, y] = beside(share, layout.upright ? 10 : 16);
    const width = Math.min(levels ? room : Infinity, textWidth(label, TICK));
    const left = Math.max(1, Math.min(drawing.width - width - 1, x - (layout.upright ? width : width / 2)));
    if (!label || (!layout.upright && left < end + 3)) continue;
    end = left + width;
    backdrop(drawing, left, y, width);
    if (levels) drawing.text(left, y, label, { ...TICK, room });
    else drawing.number(left, y, label, TICK);
  }
}
