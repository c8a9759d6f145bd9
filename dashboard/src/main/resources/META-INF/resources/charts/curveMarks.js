// What stands around curves: the spread of replicates, and hatches where scenarios are not ok.
import { LAYER } from './drawing.js';
import { HATCHES, hatchBox } from './hatching.js';

/** @import { Drawing } from './drawing.js' */
/** @import { Frame } from './panels.js' */
/** @import { Scale } from './scales.js' */
/** @import { Point, Trace } from './traces.js' */

const LANE = 7;

/**
 * The pixel of a place, kept within the panel. What has no place lies at the bottom.
 * @param {Frame} frame
 * @param {number} at
 */
export function heightIn({ box, top }, at) {
  return Number.isNaN(at) ? box.y + box.height : Math.min(box.y + box.height, Math.max(box.y, top(at)));
}

/**
 * The runs of neighbours that have the same key.
 * @template T
 * @param {T[]} items
 * @param {(item: T, index: number) => string} keyOf empty for items to leave out
 */
function runs(items, keyOf) {
  /** @type {{key: string, from: number, to: number}[]} */
  const found = [];
  items.forEach((item, index) => {
    const [key, last] = [keyOf(item, index), found.at(-1)];
    if (last?.key === key) last.to = index;
    else found.push({ key, from: index, to: index });
  });
  return found.filter(({ key }) => key);
}

/**
 * The pixels of a point's mean plus and minus its standard deviation, or null.
 * @param {Frame} frame
 * @param {Scale} y
 * @param {Point} point
 */
function spreadOf(frame, y, { x, value, sd }) {
  if (value === null || sd === null || Number.isNaN(y.place(value))) return null;
  return [value + sd, value - sd].map((end) => [frame.left(x), heightIn(frame, y.place(end))]);
}

/**
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {Scale} y
 * @param {Trace} trace
 */
export function drawErrorBars(drawing, frame, y, { points, colour }) {
  for (const ends of points.map((point) => spreadOf(frame, y, point))) {
    const capped = ends?.flatMap(([x, top]) => [
      [x, top],
      [x - 3, top],
      [x + 3, top],
      [x, top],
    ]);
    if (capped) drawing.path(capped, { stroke: colour, lineWidth: 1.1 }, LAYER.spread);
  }
}

/**
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {Scale} y
 * @param {Trace} trace
 */
export function drawBand(drawing, frame, y, { points, colour }) {
  const spreads = points.map((point) => spreadOf(frame, y, point) ?? []);
  for (const { from, to } of runs(spreads, (ends) => (ends.length ? 'spread' : ''))) {
    const run = spreads.slice(from, to + 1);
    const outline = [...run.map(([upper]) => upper), ...run.map(([, lower]) => lower).reverse()];
    drawing.path(outline, { fill: colour, opacity: 0.16 }, LAYER.spread);
  }
}

/**
 * Hatches where scenarios are not ok: the whole height if that holds for every curve, else a lane for each curve.
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {Trace[]} traces
 */
export function drawGaps(drawing, { box, left }, traces) {
  const alike = new Set(traces.map(({ panel, row, overlaid }) => panel.status[row] + overlaid)).size === 1;
  const troubled = traces.filter(({ panel, row }) => /[iuf]/.test(panel.status[row])).slice(0, alike ? 1 : undefined);
  const height = alike ? box.height : Math.min(LANE, box.height / 3 / troubled.length);
  troubled.forEach(({ points, colour }, lane) => {
    const y = box.y + box.height - (lane + 1) * height;
    /** @param {number} index of the point to the right of the edge */
    const edge = (index) =>
      points[index - 1] && points[index]
        ? left((points[index - 1].x + points[index].x) / 2)
        : box.x + (index && box.width);
    for (const { key, from, to } of runs(points, ({ status }) => ('iuf'.includes(status) ? status : ''))) {
      const area = { x: edge(from), y, width: Math.max(1, edge(to + 1) - edge(from)), height };
      hatchBox(drawing, area, HATCHES[key]);
      if (!alike) drawing.rect({ ...area, y: y + 0.5, height: height - 1 }, { stroke: colour });
    }
  });
}
