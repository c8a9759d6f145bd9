// A sheet as an SVG file that drawing programs and publishers' converters read as browsers do.
import { echarts } from '../../lib/echarts.js';
import { mmPerPixel } from './settings.js';

/** @import { Drawing } from '../drawing.js' */

const SVG = 'http://www.w3.org/2000/svg';
const XLINK = 'http://www.w3.org/1999/xlink';
/** From the middle of a line of Helvetica to its baseline, as a share of its size. */
const HALF_LINE = 0.35;
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/**
 * @param {Drawing} drawing
 * @param {import('./sheet.js').Sheet} sheet
 * @param {import('./settings.js').Settings} settings
 * @param {string} title
 */
export function toSvg(drawing, sheet, settings, title) {
  const [width, height] = [sheet.width, sheet.height].map((mm) => Number((mm / mmPerPixel(settings)).toFixed(3)));
  const svg = render(drawing.option, Math.ceil(width), Math.ceil(height));
  svg.removeAttribute('style');
  setAttributes(svg, { width: `${sheet.width}mm`, height: `${sheet.height}mm`, viewBox: `0 0 ${width} ${height}` });
  svg.prepend(Object.assign(document.createElementNS(SVG, 'title'), { textContent: title }));
  svg.querySelectorAll('text').forEach(plainText);
  for (const image of svg.querySelectorAll('image')) {
    const address = image.href.baseVal;
    image.removeAttribute('href');
    image.setAttributeNS(XLINK, 'xlink:href', address);
    image.setAttribute('preserveAspectRatio', 'none');
  }
  // SVG 1.1 does not know this colour, and some programs paint it black.
  for (const paint of ['fill', 'stroke']) {
    svg.querySelectorAll(`[${paint}="transparent"]`).forEach((shape) => shape.setAttribute(paint, 'none'));
  }
  return svg;
}

/**
 * @param {object} option
 * @param {number} width
 * @param {number} height
 */
function render(option, width, height) {
  const holder = document.createElement('div');
  const view = echarts.init(holder, undefined, { renderer: 'svg', width, height });
  try {
    view.setOption(/** @type {import('echarts').EChartsOption} */ (option));
    return /** @type {SVGSVGElement} */ (holder.querySelector('svg')?.cloneNode(true));
  } finally {
    view.dispose();
  }
}

/**
 * Spells out the font and the baseline, since many programs ignore the shorthand `font` and `dominant-baseline`.
 * @param {SVGTextElement} text
 */
function plainText(text) {
  const { fontFamily, fontSize, fontWeight, fontStyle } = text.style;
  const size = parseFloat(fontSize);
  setAttributes(text, { 'font-family': fontFamily, 'font-size': size });
  if (fontWeight && fontWeight !== 'normal') text.setAttribute('font-weight', fontWeight);
  if (fontStyle && fontStyle !== 'normal') text.setAttribute('font-style', fontStyle);
  if (text.getAttribute('dominant-baseline') === 'central') {
    text.setAttribute('y', (Number(text.getAttribute('y')) + HALF_LINE * size).toFixed(2));
    text.removeAttribute('dominant-baseline');
  }
  text.removeAttribute('style');
  if (text.getAttribute('paint-order') === 'stroke') {
    // Without paint-order, a halo would cover its letters. So it becomes a text of its own, beneath them.
    text.removeAttribute('paint-order');
    text.before(text.cloneNode(true));
    text.setAttribute('stroke', 'none');
  }
}

/**
 * @param {Element} element
 * @param {Record<string, string | number>} attributes
 */
function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

/**
 * In the units of the drawing.
 * @param {SVGSVGElement} svg
 */
export const smallestText = (svg) =>
  [...svg.querySelectorAll('text')].reduce(
    (least, text) => Math.min(least, Number(text.getAttribute('font-size'))),
    Infinity,
  );

/**
 * The browser serialises it, because ECharts 5.3 does not escape text when it writes SVG.
 * @param {SVGSVGElement} svg
 */
export function svgFile(svg) {
  const text = new XMLSerializer().serializeToString(svg).replace(NOT_XML, '\ufffd');
  return new Blob(['<?xml version="1.0" encoding="UTF-8"?>\n', text], { type: 'image/svg+xml' });
}
