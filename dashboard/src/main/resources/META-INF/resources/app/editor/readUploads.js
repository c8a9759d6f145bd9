/** Reads what the user chose from disk. Files are copied, since a browser cannot read one again once it has changed. */

/** @import {DataFile, Source} from '../types.js' */
import { matchFiles, withFiles } from './dataFiles.js';

const MEBIBYTE = 2 ** 20;
const MAX_STUDY_MIB = 1;
const MAX_DATA_MIB = 32;

/** @param {File} file */
export const isStudy = (file) => /\.(ya?ml|json)$/i.test(file.name);

/** @param {File} file @param {number} mebibytes */
function read(file, mebibytes) {
  if (file.size > mebibytes * MEBIBYTE) throw new Error(`${file.name} is larger than the limit of ${mebibytes} MiB.`);
  return file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} cannot be read. If it is a folder, use “Add a folder”.`);
  });
}

/** In the encodings that the gateway accepts. @param {ArrayBuffer} content */
function decode(content) {
  const mark = new Uint8Array(content).slice(0, 2).join();
  if (mark === '255,254') return new TextDecoder('utf-16le').decode(content);
  if (mark === '254,255') return new TextDecoder('utf-16be').decode(content);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(content);
  } catch {
    return new TextDecoder('windows-1252').decode(content);
  }
}

/** @param {File} file @returns {Promise<Pick<Source, 'fileName' | 'text'>>} */
export const readStudy = async (file) => ({ fileName: file.name, text: decode(await read(file, MAX_STUDY_MIB)) });

/** @param {Source} source @param {{name: string, file: File}[]} uploads @returns {Promise<DataFile[]>} all the files, with these */
export async function addUploads(source, uploads) {
  const added = await Promise.all(
    uploads.map(async ({ name, file }) => ({ name, content: new Blob([await read(file, MAX_DATA_MIB)]) })),
  );
  return withFiles(source.text, source.files, added);
}

/** Of a folder's files, those that the study names. @param {string} text @param {File[]} folder */
export function namedIn(text, folder) {
  const candidates = folder.map((file) => ({ name: file.webkitRelativePath, file }));
  const uploads = matchFiles(text, candidates).flatMap(({ path, file }) =>
    file ? [{ name: path, file: file.file }] : [],
  );
  if (uploads.length === 0) throw new Error('No file in this folder fits a path that the study names.');
  return uploads;
}
