/** Reads what the user chose from disk. Files are copied, since a browser cannot read one again once it has changed. */

/** @import {DataFile, Source} from '../types.js' */
/** @import {Upload} from './offer/droppedFiles.js' */
import { matchFiles, withFiles } from './dataFiles.js';

const MEBIBYTE = 2 ** 20;
const MAX_STUDY_MIB = 1;
const MAX_DATA_MIB = 32;

/** In a folder, JSON is more likely to describe the data. @param {Upload[]} uploads */
export function studyAmong(uploads) {
  const studies = uploads.filter(({ name }) => /\.ya?ml$|^[^/]*\.json$/i.test(name));
  if (studies.length > 1) throw new Error(`There are ${studies.length} studies among the files. Take one at a time.`);
  return studies[0];
}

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
const readStudy = async (file) => ({ fileName: file.name, text: decode(await read(file, MAX_STUDY_MIB)) });

/** @param {Upload[]} uploads @returns {Promise<DataFile[]>} */
export const readUploads = (uploads) =>
  Promise.all(uploads.map(async ({ name, file }) => ({ name, content: new Blob([await read(file, MAX_DATA_MIB)]) })));

/** @param {Source} source @param {Upload[]} uploads @returns {Promise<DataFile[]>} all the files, with these */
export const addUploads = async (source, uploads) => withFiles(source.text, source.files, await readUploads(uploads));

/** A study among the uploads replaces the text; the rest are its data. @param {Upload[]} uploads @param {Source} source @returns {Promise<Source>} */
export async function readSource(uploads, source) {
  const study = studyAmong(uploads);
  const opened = { ...source, ...(study && (await readStudy(study.file))) };
  return {
    ...opened,
    files: await addUploads(
      opened,
      uploads.filter((upload) => upload !== study),
    ),
  };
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
