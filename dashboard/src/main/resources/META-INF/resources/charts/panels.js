// Lays out panels with shared axes and strip titles. The ticks are drawn here because ECharts 5.3 only spaces them evenly.
import { INK } from './colours.js';
import { LAYER, textWidth, widest, wrap } from './drawing.js';
import { fraction, range } from './scales.js';

/** @import { Box, Drawing } from './drawing.js' */
/** @import { Scale, Tick } from './scales.js' */

/**
 * @typedef {object} Plan
 * @property {Scale | Scale[]} x shared, or one for each panel
 * @property {Scale} y
 * @property {string} xLabel
 * @property {string} yLabel
 * @property {string[]} [columns] titles; without rows, the columns wrap when they are too many
 * @property {string[]} [rows]
 * @property {number} [aspect] height over width
 * @property {number} [height] of a panel, instead of an aspect
 * @property {number} [narrowest] the least width of a panel before they wrap
 */
/** @typedef {{box: Box, left: (at: number) => number, top: (at: number) => number}} Frame turns places into pixels */

const GAP = 12;
const TICK = { size: 11 };
const AXIS = { size: 13 };
const STRIP_LINE = 14;
const LONGEST_TICK = 190;
const GRID = { stroke: '#ebedee' };

/**
 * Draws the empty panels below what is there, and returns them row by row.
 * @param {Drawing} drawing
 * @param {Plan} plan
 * @returns {Frame[]}
 */
export function drawPanels(drawing, plan) {
  const { columns = [''], rows = [] } = plan;
  const count = columns.length * Math.max(1, rows.length);
  const { across, down, left, width, height, yTicks, yLines } = measure(drawing, plan, columns.length, rows.length);
  const titles = columns.map((title) => wrap(title, width - 8, {}, 2));
  const strip = Math.max(...titles.map((lines) => lines.length && lines.length * STRIP_LINE + 6));
  const xScales = range(count).map((panel) => (Array.isArray(plan.x) ? plan.x[panel] : plan.x));
  const xAxes = xScales.map((scale) => fitTicks(scale, width));
  const below = Math.max(...xAxes.map((axis) => axis.depth));
  const wraps = !rows.length;
  const pitch = height + GAP + (wraps ? strip + below - 6 : 0);
  const top = drawing.height + strip + 2;

  const frames = range(count).map((panel) => {
    const [row, column] = [Math.floor(panel / across), panel % across];
    const box = { x: left + column * (width + GAP), y: top + row * pitch, width, height };
    const frame = frameOf(box, xScales[panel], plan.y);
    if (strip && (wraps || row === 0)) drawStrip(drawing, { ...box, y: box.y - strip, height: strip }, titles[panel]);
    if (!wraps && column === across - 1) drawRowStrip(drawing, box, rows[row]);
    drawXTicks(drawing, frame, xAxes[panel], wraps || row === down - 1);
    drawYTicks(drawing, frame, yTicks, column === 0);
    drawing.rect(box, { stroke: '#444c52' });
    return frame;
  });

  const bottom = top + (down - 1) * pitch + height;
  const span = across * (width + GAP) - GAP;
  drawing.text(left + span / 2, bottom + below + 9, plan.xLabel, { ...AXIS, align: 'center', room: span });
  yLines.forEach((line, index) => {
    drawing.text(10 + 15 * index, (top + bottom) / 2, line, {
      ...AXIS,
      align: 'center',
      turn: 90,
      room: bottom - top + 40,
    });
  });
  drawing.height = bottom + below + (plan.xLabel ? 22 : 4);
  return frames;
}

/**
 * @param {Drawing} drawing
 * @param {Plan} plan
 * @param {number} columns
 * @param {number} rows
 */
function measure({ width: room, stretch }, plan, columns, rows) {
  const { aspect = 0.72, narrowest = 170 } = plan;
  const down = rows || Math.ceil(columns / Math.max(1, Math.floor((room - 70) / (narrowest + GAP))));
  const across = rows ? columns : Math.ceil(columns / down);
  const roughWidth = Math.min(560, (room - 80) / across - GAP);
  const height = Math.round(
    stretch * (plan.height ?? Math.max(down > 1 ? 110 : 240, Math.min(down > 1 ? 200 : 360, aspect * roughWidth))),
  );
  const yTicks = plan.y.ticks(height / (plan.y.banded ? 12 : 32));
  const yLines = wrap(plan.yLabel, down * height + 40, AXIS, 2);
  const labels = Math.min(
    LONGEST_TICK,
    widest(
      yTicks.map(({ label }) => label),
      TICK,
    ),
  );
  const left = Math.ceil(labels + 15 * yLines.length + 18) + 0.5;
  const width = Math.max(20, Math.floor(Math.min(700, (room - left - (rows ? 24 : 14) + GAP) / across - GAP)));
  return { across, down, left, width, height, yTicks, yLines };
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
 * Ticks whose labels do not collide: names are slanted, and numbers are made fewer.
 * @param {Scale} scale
 * @param {number} width
 */
function fitTicks(scale, width) {
  const first = scale.ticks(scale.banded ? width / 14 : Math.min(11, width / 34));
  const longest = widest(
    first.map(({ label }) => label),
    TICK,
  );
  if (scale.banded && longest > 30 && (longest + 4) * first.length > width) {
    return { ticks: first, slanted: true, depth: 18 + 0.71 * Math.min(longest, LONGEST_TICK / 2) };
  }
  const room = width / (longest + (scale.banded ? 4 : 16));
  return { ticks: scale.ticks(scale.banded ? room : Math.min(11, width / 34, room)), slanted: false, depth: 24 };
}

/**
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {{ticks: Tick[], slanted: boolean}} axis
 * @param {boolean} labelled
 */
function drawXTicks(drawing, { box, left }, { ticks, slanted }, labelled) {
  const y = box.y + box.height;
  for (const { at, label } of ticks) {
    const x = left(at);
    if (label)
      drawing.path(
        [
          [x, box.y],
          [x, y],
        ],
        GRID,
        LAYER.ground,
      );
    if (!labelled) continue;
    drawing.path(
      [
        [x, y],
        [x, y + (label ? 4.5 : 2.5)],
      ],
      { stroke: INK, lineWidth: label ? 1 : 0.6 },
    );
    if (label && slanted)
      drawing.text(x + 2, y + 10, label, { ...TICK, align: 'right', turn: 45, room: LONGEST_TICK / 2 });
    else if (label) drawing.number(x, y + 15, label, { ...TICK, align: 'center' });
  }
}

/**
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {Tick[]} ticks
 * @param {boolean} labelled
 */
function drawYTicks(drawing, { box, top }, ticks, labelled) {
  for (const { at, label } of ticks) {
    const y = top(at);
    if (label)
      drawing.path(
        [
          [box.x, y],
          [box.x + box.width, y],
        ],
        GRID,
        LAYER.ground,
      );
    if (!labelled) continue;
    drawing.path(
      [
        [box.x - (label ? 4.5 : 2.5), y],
        [box.x, y],
      ],
      { stroke: INK, lineWidth: label ? 1 : 0.6 },
    );
    if (label) drawing.number(box.x - 7, y, label, { ...TICK, align: 'right', room: LONGEST_TICK });
  }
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
 * A line across a panel where x or y is zero, if that is in view.
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {'x' | 'y'} side
 */
export function drawZero(drawing, frame, side) {
  const { x, y, width, height } = frame.box;
  const [left, top] = [frame.left(0), frame.top(0)];
  const inView = side === 'x' ? left > x && left < x + width : top > y && top < y + height;
  const ends =
    side === 'x'
      ? [
          [left, y],
          [left, y + height],
        ]
      : [
          [x, top],
          [x + width, top],
        ];
  if (inView) drawing.path(ends, { stroke: '#8d969c' }, LAYER.spread);
}
