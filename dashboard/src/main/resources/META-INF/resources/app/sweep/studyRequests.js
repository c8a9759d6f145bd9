/** What the gateway tells of a sweep's study without sending its data files. */
import { json, sweepPath } from '../api.js';

/** @typedef {{fileName: string, text: string, files: {name: string, size: number}[]}} StudyText */

/** @typedef {{text: string, changed: boolean}} Piece */

/**
 * @typedef {object} StudyDifference
 * @property {{key: string, value: Piece[], otherValue: Piece[]}[]} keys the first that differ; a missing value has no pieces
 * @property {number} keyCount
 * @property {{name: string, size: number, otherSize: number}[]} files with one name and different contents
 */

/** @param {string} id @param {AbortSignal} signal @returns {Promise<StudyText>} */
export const getStudyText = (id, signal) => json(`${sweepPath(id)}/study/text`, { signal });

/** @param {string} id @param {string} other @param {AbortSignal} signal @returns {Promise<StudyDifference>} */
export const getStudyDifference = (id, other, signal) =>
  json(`${sweepPath(id)}/study/difference/${encodeURIComponent(other)}`, { signal });

/** The browser itself streams this address to disk. @param {string} id @param {string} name */
export const dataFileAddress = (id, name) => `api/${sweepPath(id)}/study/file?name=${encodeURIComponent(name)}`;
