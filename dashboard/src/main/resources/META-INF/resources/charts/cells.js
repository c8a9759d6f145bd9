// Paints a grid of values as coloured cells: what maps and matrices share.
import { diverging, sequential } from './colours.js';

import { HATCHES, hatchPath } from './hatching.js';
import { isCorrelation, neutralOf } from './reading.js';
import { correlationLimit, extent, fraction, linearScale, logScale } from './scales.js';

/** @typedef {{scale: import('./scales.js').Scale, ramp: (share: number) => string}} Shading */

/**
 * An output that has a neutral value gets a scale with that in its middle.
 * @param {import('../types.js').Chart['field']} field
 * @param {(number | null)[]} values
 * @returns {Shading}
 */
export function shadingOf(field, values) {
  if (field.logarithmic) return { scale: logScale(values, { margin: 0 }), ramp: sequential };
  const neutral = neutralOf(field);
  if (neutral === null) return { scale: linearScale(values, { margin: 0 }), ramp: sequential };
  const [low, high] = extent(values) ?? [neutral, neutral];
  const farthest = Math.max(neutral - low, high - neutral);
  const limit = isCorrelation(field) ? correlationLimit(farthest) : farthest;
  return { scale: linearScale([neutral - limit, neutral + limit], { margin: 0 }), ramp: diverging };
}

/**
 * The values of some charts, for a scale that they share.
 * @param {import('../types.js').Chart[]} charts
 */
export const valuesOf = (charts) => charts.flatMap(({ panels }) => panels.flatMap(({ values }) => values.flat()));

/**
 * The letter of the hatch that a cell needs, if any.
 * @param {string} status
 * @param {number} at the place of its value
 */
function hatchOf(status, at) {
  return status === '.' || (status === 'o' && !Number.isNaN(at)) ? '' : status;
}

/**
 * @param {import('./drawing.js').Drawing} drawing
 * @param {import('./panels.js').Frame} frame
 * @param {{columns: number[], rows: number[]}} edges the places between the cells, and at both ends
 * @param {Shading} shading
 * @param {(row: number, column: number) => {value: number | null, status: string}} cellAt
 */
export function drawCells(drawing, { box, left, top }, edges, { scale, ramp }, cellAt) {
  /** @param {number} pixel on whole dots, neighbours leave no seam */
  const snap = (pixel) => Math.round(pixel * drawing.density) / drawing.density;
  const xs = edges.columns.map((at) => snap(left(at) - box.x));
  const ys = edges.rows.map((at) => snap(top(at) - box.y));
  drawing.image(box, (canvas) => {
    /** @type {Record<string, {row: number, from: number, to: number}[]>} */
    const hatched = {};
    for (let row = 0; row < ys.length - 1; row++) {
      for (let column = 0; column < xs.length - 1; column++) {
        const { value, status } = cellAt(row, column);
        const at = scale.place(value);
        if (!Number.isNaN(at)) {
          canvas.fillStyle = ramp(fraction(scale, at));
          canvas.fillRect(xs[column], ys[row], xs[column + 1] - xs[column], ys[row + 1] - ys[row]);
        }
        const letter = hatchOf(status, at);
        if (!letter) continue;
        const last = (hatched[letter] ??= []).at(-1);
        if (last?.row === row && last.to === column) last.to++;
        else hatched[letter].push({ row, from: column, to: column + 1 });
      }
    }
    for (const [letter, stretches] of Object.entries(hatched)) {
      canvas.beginPath();
      for (const { row, from, to } of stretches)
        canvas.rect(xs[from], ys[row], xs[to] - xs[from], ys[row + 1] - ys[row]);
      hatchPath(canvas, HATCHES[letter], box);
    }
  });
}

/**
 * @param {import('../types.js').Chart} chart
 * @param {import('./scales.js').Scale} scale
 */
export function hatchKeys(chart, scale) {
  const used = new Set();
  for (const { values, status } of chart.panels) {
    values.forEach((row, series) =>
      row.forEach((value, x) => used.add(hatchOf(status[series][x], scale.place(value)))),
    );
  }
  return Object.entries(HATCHES)
    .filter(([letter]) => used.has(letter))
    .map(([letter, hatch]) => ({
      hatch,
      label: letter === 'o' && chart.field.logarithmic ? 'no value above zero' : hatch.label,
    }));
}
