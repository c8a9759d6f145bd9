// A sheet as a PNG file that records its resolution, so that it is placed at its true size.
import { newCanvas } from '../drawing.js';
import { MM_PER_INCH } from './settings.js';

/** Beyond these, browsers give an empty canvas or run out of memory. */
const MOST_DOTS = { side: 32_000, all: 120e6 };
/** The signature and the header chunk, which come first in every PNG. */
const HEADER_BYTES = 33;
/** A chunk has its length, its type and a checksum beside its data. */
const CHUNK_BYTES = 12;

/**
 * @param {{width: number, height: number}} sheet in mm
 * @param {number} dpi
 */
export function dotsOf(sheet, dpi) {
  const [width, height] = [sheet.width, sheet.height].map((mm) => Math.round((mm / MM_PER_INCH) * dpi));
  return { width, height, tooMany: Math.max(width, height) > MOST_DOTS.side || width * height > MOST_DOTS.all };
}

/**
 * @param {Blob} svg
 * @param {{width: number, height: number}} sheet in mm
 * @param {number} dpi
 */
export async function pngFile(svg, sheet, dpi) {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const { width, height } = dotsOf(sheet, dpi);
  const canvas = newCanvas(width, height);
  canvas.fillStyle = '#fff';
  canvas.fillRect(0, 0, width, height);
  canvas.drawImage(image, 0, 0, width, height);
  /** @type {Blob | null} */
  const png = await new Promise((resolve) => canvas.canvas.toBlob(resolve));
  if (!png) throw new Error('this browser cannot make so large a PNG. Lower the resolution, or choose SVG');
  return withResolution(await png.arrayBuffer(), dpi);
}

/**
 * Puts a pHYs chunk after the header, instead of any that the browser wrote.
 * @param {ArrayBuffer} png
 * @param {number} dpi
 */
export function withResolution(png, dpi) {
  const parts = [png.slice(0, HEADER_BYTES), resolutionChunk(dpi)];
  for (let at = HEADER_BYTES; at < png.byteLength;) {
    const end = at + CHUNK_BYTES + new DataView(png).getUint32(at);
    if (new TextDecoder().decode(png.slice(at + 4, at + 8)) !== 'pHYs') parts.push(png.slice(at, end));
    at = end;
  }
  return new Blob(parts, { type: 'image/png' });
}

/** @param {number} dpi */
function resolutionChunk(dpi) {
  const perMetre = Math.round((1000 * dpi) / MM_PER_INCH);
  const length = 9;
  const bytes = new Uint8Array(CHUNK_BYTES + length);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, length);
  bytes.set(new TextEncoder().encode('pHYs'), 4);
  view.setUint32(8, perMetre);
  view.setUint32(12, perMetre);
  view.setUint8(16, 1); // the unit is the metre
  view.setUint32(17, crc32(bytes.subarray(4, 17)));
  return bytes.buffer;
}

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}
