// Builds the ECharts option of a figure. Words only ever go into plain text, never into a template, a rich label or an
// ECharts tooltip, which would read a name as markup.
import { INK } from './colours.js';
import { splitPower } from './format.js';

/** @typedef {{x: number, y: number, width: number, height: number}} Box */
/** @typedef {{size?: number, bold?: boolean}} Font */
/** @typedef {Font & {colour?: string, align?: 'left' | 'center' | 'right', turn?: number, room?: number}} TextStyle */
/** @typedef {{fill?: string, stroke?: string, lineWidth?: number, lineDash?: number[], opacity?: number}} Paint */

export const LAYER = { ground: 1, spread: 2, data: 3, frame: 5 };
/** Dots to a pixel in what is painted and in exported PNGs: about 300 to the inch. */
const PRINT_DENSITY = 3;
const FONT = 'Helvetica, Arial, sans-serif';
const EXPONENT = 0.75;

/** @type {CanvasRenderingContext2D | undefined} */
let ruler;

/** @param {Font} font */
const cssFont = ({ size = 12, bold = false }) => `${bold ? 'bold ' : ''}${size}px ${FONT}`;

/**
 * @param {number} width
 * @param {number} height
 */
export function newCanvas(width, height) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d', { willReadFrequently: true }));
}

/**
 * @param {string} text
 * @param {Font} font
 */
export function textWidth(text, font = {}) {
  ruler ??= newCanvas(1, 1);
  ruler.font = cssFont(font);
  return ruler.measureText(text).width;
}

/**
 * @param {string[]} texts
 * @param {Font} font
 */
export const widest = (texts, font = {}) => texts.reduce((most, text) => Math.max(most, textWidth(text, font)), 0);

/**
 * Breaks text between words into at most `most` lines. The last takes whatever is left.
 * @param {string} text
 * @param {number} room
 * @param {TextStyle} font
 */
export function wrap(text, room, font, most = 3) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length === most || (lines.length && textWidth(longer, font) <= room)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/**
 * @param {string} text
 * @param {TextStyle} style
 */
export function truncate(text, style) {
  const { room = Infinity } = style;
  if (room === Infinity || textWidth(text, style) <= room) return text;
  const letters = [...text].slice(0, Math.max(1, room / 2));
  while (letters.length > 1 && textWidth(`${letters.join('')}…`, style) > room) letters.pop();
  return `${letters.join('')}…`;
}

export class Drawing {
  /** @type {object[]} */ #shapes = [];
  /** @type {object[]} */ #series = [];
  /** @type {Record<string, object[]>} */
  #components = {};
  /** @type {{box: Box, x: {min: number, max: number}, y: {min: number, max: number}}[]} */ #grids = [];

  /**
   * @param {number} width
   * @param {{titled?: boolean, stretch?: number, density?: number}} options `stretch` multiplies the height of the
   *   panels, and `density` is the dots to a pixel in what is painted
   */
  constructor(width, { titled = true, stretch = 1, density = PRINT_DENSITY } = {}) {
    this.density = density;
    this.width = width;
    this.titled = titled;
    this.stretch = stretch;
    /** How far down it is filled. */
    this.height = 4;
  }

  /**
   * One line of text, with its middle at y.
   * @param {number} x
   * @param {number} y
   * @param {string} text
   * @param {TextStyle} style `turn` is in degrees, anticlockwise; what does not fit its `room` is cut short
   */
  text(x, y, text, style = {}) {
    const { colour = INK, align = 'left', turn = 0 } = style;
    const line = truncate(text.replace(/[\p{Cc}\s]+/gu, ' '), style);
    const look = { text: line, font: cssFont(style), fill: colour, align, verticalAlign: 'middle' };
    this.#shapes.push({ type: 'text', x, y, rotation: (turn * Math.PI) / 180, style: look, z: LAYER.frame });
  }

  /**
   * @param {number} x1
   * @param {number} y1
   * @param {number} x2
   * @param {number} y2
   * @param {Paint} paint
   */
  line(x1, y1, x2, y2, paint, z = LAYER.frame) {
    this.#shapes.push({ type: 'line', shape: { x1, y1, x2, y2 }, style: paint, z });
  }

  /**
   * Like text, but a power of ten at its end is typeset.
   * @param {number} x
   * @param {number} y
   * @param {string} text
   * @param {TextStyle} style
   */
  number(x, y, text, style = {}) {
    const { base, exponent } = splitPower(text);
    if (!exponent || style.turn || textWidth(text, style) > (style.room ?? Infinity))
      return this.text(x, y, text, style);
    const size = Math.round(EXPONENT * (style.size ?? 12));
    const [baseWidth, exponentWidth] = [textWidth(base, style), textWidth(exponent, { size })];
    const left = x - (baseWidth + exponentWidth) * { left: 0, center: 0.5, right: 1 }[style.align ?? 'left'];
    this.text(left, y, base, { ...style, align: 'left' });
    this.text(left + baseWidth + 0.5, y - size / 2, exponent, { ...style, size, align: 'left' });
  }

  /**
   * @param {number[][]} points
   * @param {Paint} paint with a fill the shape is closed
   */
  path(points, paint, z = LAYER.frame) {
    this.#shapes.push({ type: paint.fill ? 'polygon' : 'polyline', shape: { points }, style: paint, z });
  }

  /**
   * @param {Box} box
   * @param {Paint} paint
   */
  rect(box, paint, z = LAYER.frame) {
    this.#shapes.push({ type: 'rect', shape: { ...box }, style: { fill: 'none', ...paint }, z });
  }

  /**
   * Embeds a painted picture. The cells of a large map would be too many as shapes.
   * @param {Box} box
   * @param {(canvas: CanvasRenderingContext2D) => void} paint in pixels from the corner of the box
   */
  image(box, paint) {
    const canvas = newCanvas(Math.ceil(box.width * this.density), Math.ceil(box.height * this.density));
    canvas.scale(this.density, this.density);
    paint(canvas);
    this.#shapes.push({ type: 'image', style: { ...box, image: canvas.canvas.toDataURL() }, z: LAYER.spread });
  }

  /**
   * Adds ECharts series, whose data are places on the two scales.
   * @param {Box} box
   * @param {{min: number, max: number}} x
   * @param {{min: number, max: number}} y
   * @param {object[]} series
   */
  plot(box, x, y, series) {
    const grid = this.#grids.push({ box, x, y }) - 1;
    this.#series.push(
      ...series.map((one) => ({ xAxisIndex: grid, yAxisIndex: grid, silent: true, z: LAYER.data, ...one })),
    );
  }

  /**
   * Adds components of ECharts other than grids, such as parallel coordinates with their axes and series.
   * @param {Record<string, object[]>} components by their keys in an option
   */
  add({ series = [], ...others }) {
    this.#series.push(...series);
    for (const [key, list] of Object.entries(others)) (this.#components[key] ??= []).push(...list);
  }

  get option() {
    /** @param {'x' | 'y'} side */
    const axes = (side) =>
      this.#grids.map((grid, gridIndex) => ({
        type: 'value',
        show: false,
        gridIndex,
        min: grid[side].min,
        max: grid[side].max,
      }));
    return {
      animation: false,
      backgroundColor: '#fff',
      textStyle: { fontFamily: FONT },
      grid: this.#grids.map(({ box }) => ({ left: box.x, top: box.y, width: box.width, height: box.height })),
      xAxis: axes('x'),
      yAxis: axes('y'),
      ...this.#components,
      series: this.#series.map((one) => ({ progressive: 0, ...one })), // drawn in one go, or an export would miss some
      graphic: this.#shapes.map((shape) => ({ ...shape, silent: true })),
    };
  }
}
