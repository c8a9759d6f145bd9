/** Nothing tells when the browser has read a file, so it is kept this long. */
const KEEP_MS = 60_000;
const LONGEST_STEM = 80;

/**
 * Hands a file to the browser's downloads.
 * @param {string} name
 * @param {BlobPart} content
 */
export function saveFile(name, content) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

/**
 * Turns "Tuesday Lake: CV" into "tuesday-lake-cv".
 * @param {string} title
 */
export function fileStem(title) {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['figure'];
  return [...words.join('-')].slice(0, LONGEST_STEM).join('');
}
