/** @import {Reasons, SensitivityPage, SweepCrossings} from '../../summary/types.js' */
import { json, sweepPath } from '../api.js';

/**
 * The gateway reads a little of a sweep with each request.
 * @template T
 * @typedef {{behind: boolean, read: number, summary: T | null}} Answer read: how many scenarios have been
 */

/** For useResource. @param {{behind: boolean} | null} answer */
export const untilCaughtUp = (answer) => (answer?.behind ? 0 : Infinity);

/** @type {(id: string, field: string, column: number, signal: AbortSignal) => Promise<Answer<SensitivityPage>>} */
export const getSensitivity = (id, field, column, signal) =>
  json(`${sweepPath(id)}/sensitivity?${new URLSearchParams({ field, column: String(column) })}`, { signal });

/** @type {(id: string, field: string, along: string, signal: AbortSignal) => Promise<Answer<SweepCrossings>>} */
export const getCrossings = (id, field, along, signal) =>
  json(`${sweepPath(id)}/crossings?${new URLSearchParams({ field, along })}`, { signal });

/** @type {(id: string, signal: AbortSignal) => Promise<Answer<Reasons>>} */
export const getReasons = (id, signal) => json(`${sweepPath(id)}/reasons`, { signal });

/**
 * Fails with the reason why the gateway would refuse a download, which a browser's own download does not show.
 * @type {(id: string, query: string, signal: AbortSignal) => Promise<null>}
 */
export const checkDownload = (id, query, signal) => json(`${sweepPath(id)}/results${query}&check=true`, { signal });
