// The place of the keyboard or the pointer among the points of a picture.

/** @import { Cursor, Picture } from './Figure.js' */

/** @type {Record<string, Cursor>} */
export const MOVES = {
  ArrowLeft: [0, 0, -1],
  ArrowRight: [0, 0, 1],
  Home: [0, 0, -Infinity],
  End: [0, 0, Infinity],
  ArrowUp: [0, -1, 0],
  ArrowDown: [0, 1, 0],
  PageUp: [-1, 0, 0],
  PageDown: [1, 0, 0],
};

/**
 * The nearest cursor that the picture has, or null if there is none.
 * @param {Picture} picture
 * @param {Cursor} cursor
 */
export function confine(picture, cursor) {
  /** @type {Cursor} */
  const inside = [0, 0, 0];
  for (const level of [0, 1, 2]) {
    const length = picture.lengths(inside)[level];
    if (!length) return null;
    inside[level] = Math.max(0, Math.min(length - 1, cursor[level]));
  }
  return inside;
}

/**
 * @param {Picture} picture
 * @param {Cursor | null} cursor
 * @param {Cursor} step
 * @param {number} stride
 * @returns {Cursor}
 */
export function move(picture, cursor, [panels, rows, points], stride) {
  if (!cursor) return [0, 0, 0];
  /** @type {Cursor} */
  const moved = [
    cursor[0] + panels,
    cursor[1] + rows * (picture.upward ? -stride : stride),
    cursor[2] + points * stride,
  ];
  return confine(picture, moved) ?? [Math.max(0, moved[0]), 0, 0];
}

/**
 * The index of the point nearest to a pixel, or -1 if none is within reach.
 * @param {{x: number, y: number}[]} points
 * @param {number} x
 * @param {number} y
 */
export function nearest(points, x, y, reach = Infinity) {
  let [found, least] = [-1, reach];
  points.forEach((point, index) => {
    const distance = Math.hypot(point.x - x, point.y - y);
    if (distance < least) [found, least] = [index, distance];
  });
  return found;
}
