/** @import {DataFile} from '../../types.js' */
import { json } from '../../api.js';

/** @typedef {{name: string, role: string, remark: string, doubtful: boolean}} FileUse */
/** @typedef {{text?: string | null, files: FileUse[]}} Offer it has no text if no file is of use */

/** @param {DataFile[]} files @param {Map<string, string>} chosen roles by name @param {AbortSignal} signal @returns {Promise<Offer>} */
export function offerStudy(files, chosen, signal) {
  const body = new FormData();
  for (const { name, content } of files) body.append(chosen.get(name) ?? 'file', content, encodeURIComponent(name));
  return json('studies/offer', { method: 'POST', body, signal });
}
