// What stands above the panels: title, legend and colour bar. They are part of the picture, so they are exported with it.
import { INK, MUTED } from './colours.js';
import { textWidth, wrap } from './drawing.js';
import { hatchBox } from './hatching.js';
import { fraction, range } from './scales.js';

/** @import { Drawing } from './drawing.js' */

/**
 * A label with a line, a symbol, a block of colour or a hatch.
 * @typedef {object} Key
 * @property {string} label
 * @property {string} [colour]
 * @property {'solid' | 'dashed'} [line]
 * @property {string} [symbol]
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
  const room = drawing.width - SWATCH - 16;
  let x = Infinity;
  for (const key of keys) {
    const width = SWATCH + 5 + Math.min(room, textWidth(key.label));
    if (x + width > drawing.width) {
      x = 4;
      drawing.height += ROW;
    }
    const y = drawing.height - ROW / 2;
    drawSwatch(drawing, key, x, y);
    drawing.text(x + SWATCH + 5, y, key.label, { room });
    x += width + 14;
  }
  if (keys.length) drawing.height += 4;
}

/**
 * @param {Drawing} drawing
 * @param {Key} key
 * @param {number} x
 * @param {number} y
 */
function drawSwatch(drawing, { colour = INK, line, symbol, hatch }, x, y) {
  const box = { x, y: y - 6, width: SWATCH, height: 12 };
  if (line) {
    const ends = [x, x + SWATCH].map((end) => [end, y]);
    drawing.path(ends, { stroke: colour, lineWidth: 2, lineDash: line === 'dashed' ? DASHES : undefined });
  }
  if (symbol) {
    const around = { min: -1, max: 1 };
    const itemStyle = { color: colour, opacity: 1 };
    drawing.plot(box, around, around, [{ type: 'scatter', data: [[0, 0]], symbol, symbolSize: 7, itemStyle }]);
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
  const width = Math.min(BAR.width, drawing.width / 2);
  const room = drawing.width - width - 50;
  const box = { x: 22 + Math.min(room, textWidth(label)), y: drawing.height + 2, width, height: BAR.height };
  drawing.text(4, box.y + BAR.height / 2, label, { room });
  drawing.image(box, (canvas) => {
    for (const x of range(Math.ceil(width))) {
      canvas.fillStyle = ramp(x / (width - 1));
      canvas.fillRect(x, 0, 1, BAR.height);
    }
  });
  drawing.rect(box, { stroke: MUTED, lineWidth: 0.5 });
  for (const tick of scale.ticks(width / 50).filter(({ label }) => label)) {
    const [x, y] = [box.x + fraction(scale, tick.at) * width, box.y + BAR.height];
    drawing.path(
      [
        [x, y],
        [x, y + 3],
      ],
      { stroke: INK },
    );
    drawing.number(x, y + 12, tick.label, { size: 11, align: 'center' });
  }
  drawing.height += 38;
}
