/** How the dashboard asks the gateway. Addresses are relative, so none can leave the gateway. */

/** @import {Detail, Outline} from '../types.js' */
/** @import {Download, Example, Session, Source, StudyFault, Sweep, Token} from './types.js' */
import { listen } from './liveEvents.js';

const UNREACHABLE = 0;
const UNAUTHORIZED = 401;
const TEMPORARY = [UNREACHABLE, 429, 502, 503, 504];
const DEADLINE_MS = 120_000;
const SLOWEST_BYTES_PER_MS = 50;

export class ApiError extends Error {
  /**
   * @param {string} message for the user
   * @param {number} status
   * @param {StudyFault | null} [fault] where a study is wrong
   */
  constructor(message, status, fault = null) {
    super(message);
    this.status = status;
    this.fault = fault;
  }
}

/** Whether the same request may succeed later. @param {unknown} error */
export const isTemporary = (error) => error instanceof ApiError && TEMPORARY.includes(error.status);

/** @param {unknown} error */
export const isNotFound = (error) => error instanceof ApiError && error.status === 404;

/** @param {unknown} error */
export const faultOf = (error) => (error instanceof ApiError ? error.fault : null);

/** @param {Response} response */
async function refusal(response) {
  /** @type {{detail?: string} & Partial<StudyFault>} */
  const problem = await response.json().catch(() => ({}));
  const fallback = response.status === 413 ? 'The upload is too large.' : `The gateway answered ${response.status}.`;
  const fault = problem.problem ? /** @type {StudyFault} */ (problem) : null;
  return new ApiError(problem.detail ?? fallback, response.status, fault);
}

let signedOut = () => {};

/** @param {() => void} listener hears of every request that is refused for want of a session */
export function onSignedOut(listener) {
  signedOut = listener;
}

/** Ends a request that a frozen gateway would leave open. An upload gets more time. @param {RequestInit} options */
function withDeadline({ body, signal }) {
  const parts = body instanceof FormData ? [...body.values()] : [];
  const deadline = AbortSignal.timeout(DEADLINE_MS + Math.ceil(new Blob(parts).size / SLOWEST_BYTES_PER_MS));
  return signal ? AbortSignal.any([signal, deadline]) : deadline;
}

/** @param {string} path @param {RequestInit} [options] */
export async function request(path, options = {}) {
  const response = await fetch(`api/${path}`, { ...options, signal: withDeadline(options) }).catch(unreachable);
  if (response.status === UNAUTHORIZED && path !== 'session') signedOut();
  if (!response.ok) throw await refusal(response);
  const text = await response.text().catch(unreachable);
  return { body: text ? JSON.parse(text) : null, headers: response.headers };
}

/** @returns {never} */
function unreachable() {
  throw new ApiError('The gateway does not answer.', UNREACHABLE);
}

/** @param {string} path @param {RequestInit} [options] */
export const json = async (path, options) => (await request(path, options)).body;

/** @param {string} id */
export const sweepPath = (id) => `sweeps/${encodeURIComponent(id)}`;

/** @param {Source} source */
export function upload({ fileName, text, files }) {
  const form = new FormData();
  form.append('study', new Blob([text]), encodeURIComponent(fileName));
  for (const file of files) form.append('file', file.content, encodeURIComponent(file.name));
  return form;
}

/** @param {string} path @param {AbortSignal} [signal] @returns {Promise<Source>} */
async function readSource(path, signal) {
  /** @type {{fileName: string, text: string, files: {name: string, base64: string}[]}} */
  const { fileName, text, files } = await json(path, { signal });
  /** @param {string} base64 */
  function decode(base64) {
    const letters = atob(base64);
    // Uint8Array.from would first make a list of them all, which a large table does not survive.
    return new Blob([new Uint8Array(letters.length).map((_, index) => letters.charCodeAt(index))]);
  }
  return { fileName, text, files: files.map(({ name, base64 }) => ({ name, content: decode(base64) })) };
}

/** @param {AbortSignal} signal @returns {Promise<Session | null>} null if nobody is signed in */
export const getSession = (signal) =>
  json('session', { signal }).catch((error) => {
    if (error instanceof ApiError && error.status === UNAUTHORIZED) return null;
    throw error;
  });

/** @param {AbortSignal} signal @returns {Promise<{login: boolean, oidc: boolean}>} */
export const loginMethods = (signal) => json('../auth/methods', { signal });

/** @param {string} token @returns {Promise<Session>} */
export const signIn = (token) =>
  json('session', { method: 'POST', headers: { Authorization: `Bearer ${token.replace(/[^ -~]/g, '?')}` } });

/** @returns {Promise<unknown>} */
export const signOut = () => json('session', { method: 'DELETE' });

/** @param {AbortSignal} signal @returns {Promise<Token[]>} */
export const listTokens = (signal) => json('tokens', { signal });

/** @param {Record<string, string>} wanted @returns {Promise<{secret: string}>} */
export const createToken = (wanted) => json(`tokens?${new URLSearchParams(wanted)}`, { method: 'POST' });

/** @param {string} id @returns {Promise<unknown>} */
export const revokeToken = (id) => json(`tokens/${encodeURIComponent(id)}`, { method: 'DELETE' });

/** @param {AbortSignal} signal @returns {Promise<Example[]>} */
export const listExamples = (signal) => json('examples', { signal });

/** @param {string} id @param {AbortSignal} [signal] */
export const exampleSource = (id, signal) => readSource(`examples/${encodeURIComponent(id)}`, signal);

/** @param {Source} source @param {AbortSignal} signal @returns {Promise<Outline>} */
export const checkStudy = (source, signal) => json('studies/check', { method: 'POST', body: upload(source), signal });

/** @param {Source} source @param {string} key repeating it cannot start a second sweep @returns {Promise<Sweep>} */
export const submitStudy = (source, key) =>
  json('sweeps', { method: 'POST', body: upload(source), headers: { 'Idempotency-Key': key } });

/**
 * @param {{search: string, limit: number, offset: number}} page
 * @param {AbortSignal} signal
 * @returns {Promise<{items: Sweep[], total: number}>}
 */
export const listSweeps = ({ search, limit, offset }, signal) =>
  json(`sweeps?limit=${limit}&offset=${offset}&q=${encodeURIComponent(search)}`, { signal });

/** @param {string} id @param {AbortSignal} signal @returns {Promise<Sweep>} */
export const getSweep = (id, signal) => json(sweepPath(id), { signal });

/** @param {string} id @param {'pause' | 'resume' | 'cancel'} action @returns {Promise<Sweep>} */
export const controlSweep = (id, action) => json(`${sweepPath(id)}/${action}`, { method: 'POST' });

/** @param {string} id @returns {Promise<unknown>} */
export const deleteSweep = (id) => json(sweepPath(id), { method: 'DELETE' });

/** @param {string} id @param {AbortSignal} signal */
export const sweepSource = (id, signal) => readSource(`${sweepPath(id)}/study`, signal);

/** @param {string} id @param {AbortSignal} signal @returns {Promise<Outline>} */
export const getOutline = (id, signal) => json(`${sweepPath(id)}/outline`, { signal });

/** @param {string} id @param {number} number @param {AbortSignal} signal @returns {Promise<Detail | null>} null until it is stored */
export const findScenario = (id, number, signal) =>
  json(`${sweepPath(id)}/scenarios/${number}`, { signal }).catch((error) => {
    if (isNotFound(error)) return null;
    throw error;
  });

/** The browser itself streams this address to disk. @param {string} id @param {Download} download */
export function resultsAddress(id, { format, columns, ...flags }) {
  const address = new URL(`api/${sweepPath(id)}/results`, document.baseURI);
  address.searchParams.set('format', format);
  if (columns.length) address.searchParams.set('columns', columns.join(','));
  for (const [flag, on] of Object.entries(flags)) if (on) address.searchParams.set(flag, 'true');
  return address.href;
}

/**
 * Follows a sweep until it ends, through any outage.
 *
 * @param {string} id
 * @param {{onSweep: (sweep: Sweep | {state: 'deleted'}) => void, onOffline: () => void}} listener
 * @returns {() => void} stops following
 */
export const followSweep = (id, { onSweep, onOffline }) =>
  listen(`api/${sweepPath(id)}/events?results=false`, { onData: (data) => onSweep(JSON.parse(data)), onOffline });
