// The marks of a scatter plot. Neighbours along x differ in every other sampled variable, so nothing may join them.
import { HATCHES } from './hatching.js';
import { symbolOf } from './seriesKeys.js';

/** @import { Key } from './legend.js' */
/** @import { Scale } from './scales.js' */
/** @import { Trace } from './traces.js' */

/** A thin bar in a square, so that the legend does not stretch it. */
const TICK = 'path://M0 0M10 0M4.3 0H5.7V10H4.3Z';
const TICK_HEIGHT = 8;
const NOT_OK = [...'iuf'];

/** @param {Trace} trace */
export const isScattered = (trace) => trace.chart.x.sampled;

/**
 * @param {Trace} trace
 * @param {Scale} y
 * @param {boolean} few
 */
export function dots({ points, colour, symbol, overlaid }, y, few) {
  return {
    type: 'scatter',
    data: points.map(({ x, value }) => [x, y.place(value)]).filter(([, place]) => Number.isFinite(place)),
    symbol: symbolOf({ symbol, overlaid }),
    symbolSize: few ? 7 : 4,
    itemStyle: { color: colour, opacity: few ? 1 : 0.55 },
  };
}

/**
 * A row of ticks along the bottom for each status that is not ok.
 * @param {Trace[]} traces
 * @param {Scale} y
 */
export function holeTicks(traces, y) {
  return holes(traces).map(({ letter, places }, lane) => ({
    type: 'scatter',
    data: places.map((x) => [x, y.min]),
    symbol: TICK,
    symbolSize: TICK_HEIGHT,
    symbolOffset: [0, -(lane + 0.5) * TICK_HEIGHT],
    clip: false,
    itemStyle: { color: HATCHES[letter].ink, opacity: 1 },
  }));
}

/**
 * @param {Trace[]} traces
 * @returns {Key[]}
 */
export const holeKeys = (traces) =>
  holes(traces).map(({ letter }) => ({ label: HATCHES[letter].label, colour: HATCHES[letter].ink, symbol: TICK }));

/** @param {Trace[]} traces */
function holes(traces) {
  const points = traces.filter(isScattered).flatMap((trace) => trace.points);
  return NOT_OK.map((letter) => ({
    letter,
    places: [...new Set(points.filter(({ status }) => status === letter).map(({ x }) => x))],
  })).filter(({ places }) => places.length > 0);
}
