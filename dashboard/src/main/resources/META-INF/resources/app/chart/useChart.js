/** @import {Chart, Plot} from '../../types.js' */
/** @import {Sweep} from '../types.js' */
import { useRef } from '../../lib/html.js';

import { useResource } from '../hooks/useResource.js';
import { chartPath, getChart } from './requests.js';

/** @typedef {{sweep: Sweep, plot: Plot, within: string}} Slice */

/** @param {Slice | null} slice */
const keyOf = (slice) => (slice ? chartPath({ ...slice, id: slice.sweep.id }) : '');

/**
 * A chart and its overlay, which fill in as their sweeps advance. They load as a pair, so that they never show
 * different slices.
 *
 * @param {Slice} main
 * @param {Slice | null} overlay
 */
export function useChart(main, overlay) {
  const key = `${keyOf(main)} ${keyOf(overlay)}`;
  const complete = useRef(/** @type {Map<string, Chart>} */ (new Map()));

  /** @param {AbortSignal} signal */
  async function load(signal) {
    const earlier = complete.current;
    /** @type {Map<string, Chart>} */
    const kept = new Map();
    /** A complete chart cannot change, so it is not asked for again. @param {Slice} slice */
    async function read(slice) {
      const known = earlier.get(keyOf(slice));
      const answer = known ? { chart: known, behind: false } : await getChart({ ...slice, id: slice.sweep.id }, signal);
      if (answer.chart.complete) kept.set(keyOf(slice), answer.chart);
      return { ...answer, name: slice.sweep.name };
    }
    const pair = { main: await read(main), overlay: overlay && (await read(overlay)) };
    complete.current = kept;
    return pair;
  }

  return useResource(load, key, {
    version: `${main.sweep.done} ${overlay?.sweep.done}`,
    againIn: (pair) => (pair.main.behind || pair.overlay?.behind ? 0 : Infinity),
  });
}
