/** The files in a drop, with those inside its folders. */

/** @typedef {{name: string, file: File}} Upload */

/** As many as the gateway looks at. */
const MAX_FILES = 40;

/** @param {File[]} files @returns {Upload[]} */
export const asUploads = (files) => files.map((file) => ({ name: file.name, file }));

/** Must be called during the event, after which the browser empties the transfer. @param {DataTransfer} transfer */
export async function droppedFiles(transfer) {
  const loose = asUploads([...transfer.files]);
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return loose;
  /** @type {Upload[]} */
  const uploads = [];
  for (const entry of entries) await gather(entry, uploads);
  if (uploads.length === 0) throw new Error('The folder has no files.');
  return uploads;
}

/** @param {FileSystemEntry} entry @param {Upload[]} uploads */
async function gather(entry, uploads) {
  // Hidden files, and the locks that Excel leaves beside an open workbook.
  if (/^(\.|~\$)/.test(entry.name)) return;
  if (entry.isFile) {
    if (uploads.length === MAX_FILES)
      throw new Error(`The folder has more than ${MAX_FILES} files. Drop just those of one study.`);
    const file = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    uploads.push({ name: entry.fullPath.slice(1), file });
    return;
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @returns {Promise<FileSystemEntry[]>} */
  const more = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let children = await more(); children.length > 0; children = await more()) {
    for (const child of children) await gather(child, uploads);
  }
}
