// Lays out panels with shared axes and strip titles.
import { nearest } from './cursor.js';
import { LAYER, textWidth, wrap } from './drawing.js';
import { fraction, range } from './scales.js';
import { drawGrid, drawXTicks, drawYTicks, fitTicks, NAME_ROW, widestTick } from './ticks.js';

/** @import { Box, Drawing } from './drawing.js' */
/** @import { Scale } from './scales.js' */

/**
 * @typedef {object} Plan
 * @property {Scale | Scale[]} x shared, or one for each panel
 * @property {Scale} y
 * @property {string} xLabel
 * @property {string} yLabel
 * @property {string[]} [columns] titles; without rows, the columns wrap when they are too many
 * @property {string[]} [rows]
 * @property {number} [aspect] height over width, roughly
 * @property {number} [shape] height over width, exactly, as a map needs it
 * @property {number} [height] of a panel, instead of either
 * @property {number} [narrowest] the least width of a panel before they wrap
 * @property {number} [widest] the greatest width of a panel
 * @property {{x: number, width: number}} [area] the part of the drawing's width to fill
 */

/** @typedef {{box: Box, left: (at: number) => number, top: (at: number) => number}} Frame turns places into pixels */

const GAP = 12;
const AXIS = { size: 13 };
const AXIS_LINE = 15;
const STRIP_LINE = 14;
const LONGEST_NAME = 320;
const TALLEST_SHAPE = 620;
/** A taller panel repeats its x axis at the top. */
const TALL = 520;

/**
 * Draws the empty panels below what is there, and returns them row by row.
 * @param {Drawing} drawing
 * @param {Plan} plan
 * @returns {Frame[]}
 */
export function drawPanels(drawing, plan) {
  const { columns = [''], rows = [], area = { x: 0, width: drawing.width } } = plan;
  const count = columns.length * Math.max(1, rows.length);
  const size = measure(area.width, drawing.stretch, plan, columns.length, rows.length);
  const { across, down, width, height, yTicks, yLines } = size;
  const left = Math.floor(area.x) + size.left;
  const titles = columns.map((title) => wrap(title, width - 8, {}, 2));
  const strip = Math.max(...titles.map((lines) => lines.length && lines.length * STRIP_LINE + 6));
  const xScales = range(count).map((panel) => (Array.isArray(plan.x) ? plan.x[panel] : plan.x));
  const xAxes = xScales.map((scale) => fitTicks(scale, width));
  const below = Math.max(...xAxes.map((axis) => axis.depth));
  const wraps = !rows.length;
  const repeats = !strip && height > TALL && plan.y.banded && !xAxes[0].slanted;
  const pitch = height + GAP + (wraps ? strip + below - 6 : 0);
  const top = drawing.height + strip + (repeats ? 20 : 2);

  const frames = range(count).map((panel) => {
    const [row, column] = [Math.floor(panel / across), panel % across];
    const box = { x: left + column * (width + GAP), y: top + row * pitch, width, height };
    const frame = frameOf(box, xScales[panel], plan.y);
    const room = {
      from: column ? box.x - GAP / 2 + 2 : area.x,
      to: column < across - 1 ? box.x + width + GAP / 2 - 2 : area.x + area.width - 1,
    };
    if (strip && (wraps || row === 0)) drawStrip(drawing, { ...box, y: box.y - strip, height: strip }, titles[panel]);
    if (!wraps && column === across - 1) drawRowStrip(drawing, box, rows[row]);
    drawGrid(drawing, frame, xAxes[panel].ticks, yTicks);
    if (wraps || row === down - 1) drawXTicks(drawing, frame, xAxes[panel], room);
    if (repeats) drawXTicks(drawing, frame, xAxes[panel], { ...room, above: true });
    if (column === 0) drawYTicks(drawing, frame, yTicks, size.labels);
    drawing.rect(box, { stroke: '#444c52' });
    return frame;
  });

  const bottom = top + (down - 1) * pitch + height;
  const middle = left + (across * (width + GAP) - GAP) / 2;
  const xLines = wrap(plan.xLabel, area.width - 8, AXIS, 2);
  xLines.forEach((line, index) => {
    const x = Math.min(middle, area.x + area.width - 4 - Math.min(area.width - 8, textWidth(line, AXIS)) / 2);
    drawing.text(x, bottom + below + 9 + AXIS_LINE * index, line, { ...AXIS, align: 'center', room: area.width - 8 });
  });
  yLines.forEach((line, index) => {
    const style = /** @type {const} */ ({ ...AXIS, align: 'center', turn: 90, room: bottom - top + 20 });
    drawing.text(area.x + 10 + AXIS_LINE * index, (top + bottom) / 2, line, style);
  });
  drawing.height = bottom + below + 5 + AXIS_LINE * xLines.length;
  return frames;
}

/**
 * @param {number} room
 * @param {number} stretch
 * @param {Plan} plan
 * @param {number} columns
 * @param {number} rows
 */
function measure(room, stretch, plan, columns, rows) {
  const { aspect = 0.72, narrowest = 170, widest = 700, shape } = plan;
  const longest = Math.min(LONGEST_NAME, 0.55 * room);
  const names = plan.y.banded ? Math.min(longest, widestTick(plan.y.ticks(Infinity))) : 0;
  const free = room - Math.max(70, names + 32);
  const down = rows || Math.ceil(columns / Math.max(1, Math.floor(free / (narrowest + GAP))));
  const across = rows ? columns : Math.ceil(columns / down);
  const roughWidth = Math.min(shape ? widest : 560, free / across - GAP);
  const usual = Math.max(down > 1 ? 110 : 240, Math.min(down > 1 ? 200 : 360, aspect * roughWidth));
  const roughHeight = shape ? Math.min(stretch * TALLEST_SHAPE, shape * roughWidth) : stretch * (plan.height ?? usual);

  const yTicks = plan.y.ticks(roughHeight / (plan.y.banded ? NAME_ROW - 0.01 : 32));
  const yLines = wrap(plan.yLabel, down * roughHeight + 20, AXIS, 3);
  const labels = Math.min(longest, widestTick(yTicks));
  const left = Math.ceil(labels + AXIS_LINE * yLines.length + (yLines.length ? 18 : 12)) + 0.5;
  const most = Math.min(widest, shape ? roughHeight / shape : Infinity);
  const width = Math.max(20, Math.floor(Math.min(most, (room - left - (rows ? 24 : 14) + GAP) / across - GAP)));
  return { across, down, left, width, height: shape ? shape * width : Math.round(roughHeight), yTicks, yLines, labels };
}

/**
 * @param {Box} box
 * @param {Scale} x
 * @param {Scale} y
 * @returns {Frame}
 */
function frameOf(box, x, y) {
  return {
    box,
    left: (at) => box.x + fraction(x, at) * box.width,
    top: (at) => box.y + (1 - fraction(y, at)) * box.height,
  };
}

/**
 * @param {Drawing} drawing
 * @param {Box} box
 * @param {string[]} lines
 */
function drawStrip(drawing, box, lines) {
  drawing.rect(box, { fill: '#eceff1' }, LAYER.ground);
  lines.forEach((line, index) => {
    const y = box.y + box.height / 2 + (index - (lines.length - 1) / 2) * STRIP_LINE;
    drawing.text(box.x + box.width / 2, y, line, { align: 'center', room: box.width - 6 });
  });
}

/**
 * @param {Drawing} drawing
 * @param {Box} panel
 * @param {string} title
 */
function drawRowStrip(drawing, panel, title) {
  const box = { ...panel, x: panel.x + panel.width, width: 20 };
  const room = box.height - 6;
  const size = textWidth(title) > room ? 10 : 12;
  drawing.rect(box, { fill: '#eceff1' }, LAYER.ground);
  drawing.text(box.x + 10, box.y + box.height / 2, title, { size, align: 'center', turn: -90, room });
}

/**
 * The panel under a pixel, or -1.
 * @param {Frame[]} frames
 * @param {number} x
 * @param {number} y
 */
export function panelAt(frames, x, y) {
  return frames.findIndex(({ box }) => x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height);
}

/**
 * @param {Frame[]} frames
 * @param {Box} dragged
 */
export function nearestPanel(frames, dragged) {
  /** @param {Box} box */
  const middle = (box) => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
  const { x, y } = middle(dragged);
  const middles = frames.map(({ box }) => middle(box));
  return nearest(middles, x, y);
}

/**
 * A line across a panel at a place on x or y, if that is in view.
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {'x' | 'y'} side
 */
export function drawZero(drawing, frame, side, at = 0) {
  const { x, y, width, height } = frame.box;
  const [left, top, paint] = [frame.left(at), frame.top(at), { stroke: '#8d969c' }];
  if (side === 'x' && left > x && left < x + width) drawing.line(left, y, left, y + height, paint, LAYER.spread);
  if (side === 'y' && top > y && top < y + height) drawing.line(x, top, x + width, top, paint, LAYER.spread);
}
