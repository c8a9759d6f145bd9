import { useEffect, useRef, useState } from '../../lib/html.js';
import { isTemporary } from '../api.js';
import { Refresher } from './Refresher.js';

const THROTTLE_MS = 400;
const RETRY_MS = 2000;

/**
 * @template T
 * @typedef {object} Resource
 * @property {T | null} value the last that was loaded; it outlasts an error
 * @property {unknown} error of the last attempt, or null
 * @property {boolean} stale whether the value belongs to an earlier key
 * @property {boolean} pending whether the present key has had no answer yet
 * @property {() => void} reload
 */

/**
 * Keeps something loaded, with one request in flight at most, and tries again after an outage.
 *
 * @template T
 * @param {(signal: AbortSignal) => Promise<T>} load
 * @param {unknown} key names what is loaded; a new key is loaded as soon as possible
 * @param {object} [options]
 * @param {unknown} [options.version] a change reloads, at a throttled pace
 * @param {(value: T) => number} [options.againIn] milliseconds until the next load; Infinity for none
 * @returns {Resource<T>}
 */
export function useResource(load, key, { version, againIn } = {}) {
  const wanted = useRef({ load, key, againIn });
  wanted.current = { load, key, againIn };
  const [loaded, setLoaded] = useState(/** @type {{key: unknown, value: T} | null} */ (null));
  const [attempt, setAttempt] = useState(/** @type {{key: unknown, error: unknown} | null} */ (null));

  /** @type {Refresher} */
  const refresher = useState(
    () =>
      new Refresher(async (signal) => {
        const asked = wanted.current;
        try {
          const value = await asked.load(signal);
          setLoaded({ key: asked.key, value });
          setAttempt({ key: asked.key, error: null });
          refresher.demand(wanted.current.againIn?.(value) ?? Infinity);
        } catch (error) {
          setAttempt({ key: asked.key, error });
          if (isTemporary(error)) refresher.demand(RETRY_MS);
        }
      }),
  )[0];

  useEffect(() => refresher.demand(0), [refresher, key]);
  useEffect(() => refresher.demand(THROTTLE_MS), [refresher, version]);
  useEffect(() => () => refresher.stop(), [refresher]);

  const answered = attempt !== null && attempt.key === key;
  return {
    value: loaded?.value ?? null,
    error: answered ? attempt.error : null,
    stale: loaded !== null && loaded.key !== key,
    pending: !answered,
    reload: () => refresher.demand(0),
  };
}
