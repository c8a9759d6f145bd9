/** @import {Piece, StudyDifference} from './studyRequests.js' */
import { whole } from '../../charts/format.js';
import { count } from '../text.js';

/** @typedef {{key: string, value: Piece[], otherValue: Piece[]}} Row */

/** Keys that change no number. */
const WORDING = /^(name|description|labels|plots|\$schema)(\.|$)/;
const NAMED_AT_MOST = 4;

/** @param {string} text @returns {Piece[]} */
const changed = (text) => [{ text, changed: true }];

/** @param {string} origin such as trophic-0.2.0/study-3f2a9c01b7de/seed-1 */
const versionOf = (origin) => origin.split('/')[0].replace(/^trophic-/, '');

/**
 * All that differs between two sweeps, with what can change the results first.
 *
 * @param {StudyDifference} difference
 * @param {string} origin
 * @param {string} otherOrigin
 * @returns {{rows: Row[], unlisted: number, summary: string}}
 */
export function differenceRows({ keys, keyCount, files }, origin, otherOrigin) {
  const [version, otherVersion] = [origin, otherOrigin].map(versionOf);
  const causes = [
    ...keys.filter(({ key }) => !WORDING.test(key)),
    ...files.map(({ name, size, otherSize }) => ({
      key: name,
      value: [{ text: count(size, 'byte'), changed: false }],
      otherValue: [...changed('other contents'), { text: `, ${count(otherSize, 'byte')}`, changed: false }],
    })),
    ...(version === otherVersion
      ? []
      : [{ key: 'version of Trophic', value: changed(version), otherValue: changed(otherVersion) }]),
  ];
  const wording = keys.filter(({ key }) => WORDING.test(key));
  const unlisted = keyCount - keys.length;
  return { rows: [...causes, ...wording], unlisted, summary: summary(causes, wording, unlisted) };
}

/** @param {Row[]} causes @param {Row[]} wording @param {number} unlisted */
function summary(causes, wording, unlisted) {
  const total = causes.length + wording.length + unlisted;
  if (total === 0) return 'The two studies are the same, apart from any comments and layout.';
  const named = [...causes, ...wording].slice(0, NAMED_AT_MOST).map(({ key }) => key);
  if (total > named.length) named.push(`${whole(total - named.length)} more`);
  const only = causes.length + unlisted === 0 ? 'only ' : '';
  return `The two studies differ ${only}in ${new Intl.ListFormat('en-GB').format(named)}.`;
}
