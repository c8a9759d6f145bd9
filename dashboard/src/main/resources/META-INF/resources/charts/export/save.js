// Saves a figure as it stands on the page.
import { newCanvas, PRINT_DENSITY } from '../drawing.js';

/**
 * @param {SVGSVGElement} svg
 * @param {'svg' | 'png'} format
 * @param {string} name
 */
export async function saveFigure(svg, format, name) {
  const file = format === 'svg' ? asSvg(svg) : await asPng(svg);
  const link = document.createElement('a');
  link.download = `${
    name
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 80) ?? 'figure'
  }.${format}`;
  link.href = URL.createObjectURL(file);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000); // nothing tells when the browser has read it
}

/**
 * The browser serialises it, because ECharts 5.3 does not escape text when it writes SVG.
 * @param {SVGSVGElement} svg
 */
function asSvg(svg) {
  const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true));
  copy.removeAttribute('style');
  copy.setAttribute('viewBox', `0 0 ${svg.width.baseVal.value} ${svg.height.baseVal.value}`);
  return new Blob([new XMLSerializer().serializeToString(copy)], { type: 'image/svg+xml' });
}

/**
 * @param {SVGSVGElement} svg
 * @returns {Promise<Blob>}
 */
async function asPng(svg) {
  const image = new Image();
  image.src = URL.createObjectURL(asSvg(svg));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const [width, height] = [image.width * PRINT_DENSITY, image.height * PRINT_DENSITY];
  const canvas = newCanvas(width, height);
  canvas.drawImage(image, 0, 0, width, height);
  return new Promise((resolve, reject) => {
    canvas.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('it is too large for a PNG'))));
  });
}
