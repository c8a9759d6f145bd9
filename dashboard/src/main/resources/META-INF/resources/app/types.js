/**
 * What the gateway says of sweeps and studies, and what the pages send it.
 *
 * @typedef {object} Sweep
 * @property {string} id
 * @property {string} name
 * @property {string} owner
 * @property {'running' | 'paused' | 'done' | 'cancelled' | 'failed'} state
 * @property {number} total
 * @property {number} done
 * @property {{ok: number, infeasible: number, unstable: number, failed: number}} statuses
 * @property {import('../types.js').Caveats} caveats
 * @property {number} storedBytes
 * @property {string} createdAt
 * @property {string | null} finishedAt
 * @property {string} origin
 * @property {string | null} message
 * @property {number | null} rate scenarios a second
 * @property {number | null} secondsLeft
 */

/** @typedef {{id: string, name: string, description: string, scenarios: number}} Example */

/** @typedef {{name: string, content: Blob}} DataFile */

/** @typedef {{fileName: string, text: string, files: DataFile[]}} Source */

/** @typedef {{line: number, column: number, found: string, replacement: string}} Fix an edit that mends a fault */
/** @typedef {{file: string, line: number, key: string, problem: string, suggestion: string, fix?: Fix}} StudyFault */

/** @typedef {{format: string, columns: string[], long: boolean, pooled: boolean, partial: boolean}} Download */

/** @typedef {{user: string, admin: boolean, login: boolean}} Session login: false where the gateway needs none */

/** @typedef {{id: string, user: string, admin: boolean, label: string, createdAt: string, expiresAt?: string}} Token */

export {};
