// Says which scenarios an answer rests on.
import { plural, whole } from '../charts/format.js';
import { describeFilter } from '../table/filters.js';
import { describeColumn } from './columns.js';

/** @import { Outline } from '../types.js' */
/** @import { Answer, Counts } from './types.js' */

/** Empty if it covers the whole sweep. @param {Outline} outline @param {Answer<Counts>} answer */
export function partialNote({ scenarios }, { value: { read }, whyPartial }) {
  return read < scenarios ? `This covers only ${whole(read)} of the ${whole(scenarios)} scenarios: ${whyPartial}.` : '';
}

/** @param {Answer<Counts>} answer */
export function passedNote({ value: { read, passed }, filters }) {
  const all = plural(read, 'scenario');
  return Object.keys(filters).length ? `${whole(passed)} of ${all} ${passed === 1 ? 'passes' : 'pass'}` : all;
}

/** What a figure must say when it leaves the page. @param {Outline} outline @param {Answer<Counts>} answer */
export function figureNotes(outline, answer) {
  const filters = Object.entries(answer.filters).map(([id, one]) => describeFilter(describeColumn(outline, id), one));
  return [partialNote(outline, answer), filters.length ? `Filters: ${filters.join('; ')}.` : ''].filter(Boolean);
}
