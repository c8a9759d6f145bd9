// What stands above the panels: title, legend and colour bar. They are part of the picture, so they are exported with it.
import { INK, MUTED, PAPER } from './colours.js';
import { textWidth, wrap } from './drawing.js';
import { hatchBox } from './hatching.js';
import { fraction, range, spacedOut } from './scales.js';

/** @import { Drawing } from './drawing.js' */

/**
 * A label with a line, a symbol, a block of colour or a hatch; or with none of these, to head the keys after it.
 * @typedef {object} Key
 * @property {string} label
 * @property {string} [colour]
 * @property {'solid' | 'dashed'} [line]
 * @property {number} [width] of the line
 * @property {number} [opacity]
 * @property {string} [symbol]
 * @property {number} [size] of the symbol
 * @property {boolean} [hollow] the symbol is only outlined
 * @property {import('./hatching.js').Hatch} [hatch]
 */

export const DASHES = [6, 4];
const ROW = 19;
const SWATCH = 24;
const BAR = { width: 220, height: 10 };

/**
 * @param {Drawing} drawing
 * @param {string} title
 * @param {string} subtitle
 */
export function drawTitle(drawing, title, subtitle = '') {
  for (const { text, style } of [
    { text: drawing.titled ? title : '', style: { size: 15, bold: true } },
    { text: subtitle, style: { size: 12, colour: MUTED } },
  ]) {
    const room = drawing.width - 8;
    for (const line of wrap(text, room, style)) {
      drawing.text(4, drawing.height + 9, line, { ...style, room });
      drawing.height += style.size + 5;
    }
  }
  drawing.height += 4;
}

/**
 * @param {Drawing} drawing
 * @param {Key[]} keys
 */
export function drawLegend(drawing, keys) {
  if (!keys.length) return;
  const room = drawing.width - SWATCH - 16;
  const row = Math.max(ROW, ...keys.map(({ size = 0 }) => size + 3));
  let x = Infinity;
  for (const key of keys) {
    const swatch = key.colour || key.hatch ? Math.max(SWATCH, key.size ?? 0) + 5 : 0;
    const width = swatch + Math.min(room, textWidth(key.label));
    if (x + width > drawing.width) {
      x = 4;
      drawing.height += row;
    }
    const y = drawing.height - row / 2;
    if (swatch) drawSwatch(drawing, key, { x, y: y - 6, width: swatch - 5, height: 12 });
    drawing.number(x + swatch, y, key.label, { room, colour: swatch ? INK : MUTED });
    x += width + (swatch ? 14 : 8);
  }
  drawing.height += 4;
}

/**
 * @param {Drawing} drawing
 * @param {Key} key
 * @param {import('./drawing.js').Box} box
 */
function drawSwatch(drawing, { colour = INK, line, width = 2, opacity = 1, symbol, size = 7, hollow, hatch }, box) {
  if (line) {
    const [y, lineDash] = [box.y + box.height / 2, line === 'dashed' ? DASHES : undefined];
    drawing.line(box.x, y, box.x + box.width, y, { stroke: colour, lineWidth: width, lineDash, opacity });
  }
  if (symbol) {
    const around = { min: -1, max: 1 };
    const itemStyle = {
      color: hollow ? PAPER : colour,
      borderColor: colour,
      borderWidth: hollow ? 1.2 : 0,
      opacity: line ? 1 : opacity,
    };
    drawing.plot(box, around, around, [{ type: 'scatter', data: [[0, 0]], symbol, symbolSize: size, itemStyle }]);
  }
  if (hatch) hatchBox(drawing, box, hatch);
  if (!line && !symbol) drawing.rect(box, hatch ? { stroke: hatch.ink, lineWidth: 0.5 } : { fill: colour });
}

/**
 * @param {Drawing} drawing
 * @param {string} label
 * @param {import('./cells.js').Shading} shading
 */
export function drawColourBar(drawing, label, { scale, ramp }) {
  const width = Math.min(BAR.width, drawing.width - 40);
  const beside = textWidth(label) + width + 50 <= drawing.width;
  for (const line of wrap(label, drawing.width - 8, {}, 2)) {
    drawing.text(4, drawing.height + 7, line, { room: drawing.width - 8 });
    if (!beside) drawing.height += 15;
  }
  const box = { x: beside ? 22 + textWidth(label) : 16, y: drawing.height + 2, width, height: BAR.height };
  drawing.image(box, (canvas) => {
    for (const x of range(Math.ceil(width))) {
      canvas.fillStyle = ramp(x / (width - 1));
      canvas.fillRect(x, 0, 1, BAR.height);
    }
  });
  drawing.rect(box, { stroke: MUTED, lineWidth: 0.5 });
  const y = box.y + BAR.height;
  const ticks = scale
    .ticks(width / 50)
    .filter((tick) => tick.label)
    .map(({ at, label: text }) => ({ text, x: box.x + fraction(scale, at) * width }))
    .map((tick) => ({ ...tick, middle: tick.x, size: textWidth(tick.text, { size: 11 }) }));
  for (const { x, middle, text } of spacedOut(ticks, 0, drawing.width)) {
    drawing.line(x, y, x, y + 3, { stroke: INK });
    drawing.number(middle, y + 12, text, { size: 11, align: 'center' });
  }
  drawing.height += 38;
}
