/** Edits are kept in this browser, a draft for each starting point, so that opening one study never loses another. */

/** @import {Source} from '../types.js' */

/** Text and files are stored apart, so that a keystroke does not write the files again. */
const PARTS = /** @type {const} */ (['fileName', 'text', 'files']);
const STORE = 'drafts';

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
const answer = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

function open() {
  const request = indexedDB.open('trophic');
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  return answer(request);
}

/** @param {IDBTransactionMode} mode */
const transaction = async (mode) => (await (database ??= open())).transaction(STORE, mode);

/** @param {(store: IDBObjectStore) => void} change @returns {Promise<unknown>} */
async function write(change) {
  const writing = await transaction('readwrite');
  change(writing.objectStore(STORE));
  writing.commit();
  return new Promise((resolve, reject) => {
    writing.oncomplete = resolve;
    writing.onabort = () => reject(writing.error);
  });
}

/** @param {string} origin @returns {Promise<Source | null>} */
export async function loadDraft(origin) {
  const store = (await transaction('readonly')).objectStore(STORE);
  const [fileName, text, files] = await Promise.all(PARTS.map((part) => answer(store.get([origin, part]))));
  return text === undefined ? null : { fileName, text, files };
}

/** @param {string} origin @param {Source} source @param {Source | null} stored what was last saved, if anything */
export const saveDraft = (origin, source, stored) =>
  write((store) =>
    PARTS.filter((part) => source[part] !== stored?.[part]).forEach((part) => store.put(source[part], [origin, part])),
  );

/** @param {string} origin */
export const discardDraft = (origin) => write((store) => PARTS.forEach((part) => store.delete([origin, part])));
