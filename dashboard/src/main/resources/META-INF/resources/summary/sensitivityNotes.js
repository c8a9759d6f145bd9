// What a reader must know of a column's indices before trusting them.
import { plural, whole } from '../charts/format.js';

/** @import { Sensitivity } from './types.js' */

/** The order of variables that explain less than this is of no interest. */
const NEGLIGIBLE = 0.05;
/** Among so many points, no single one should make this share of the variance. */
const OUTLIER = { points: 200, share: 0.1 };

/**
 * @typedef {object} Sample
 * @property {number} draws
 * @property {number} points
 * @property {number} replicates
 * @property {number} largeNoise how many scenarios are beyond the linear theory
 */

/** @param {Sensitivity} sensitivity */
export const hasIndices = ({ ranked }) => ranked.some(({ first }) => first[0] !== null);

/**
 * @param {Sensitivity} sensitivity
 * @param {Sample} sample
 */
export function whyNoIndices({ name, basis, points = 0 }, { replicates }) {
  if (name === 'ok')
    return `There is nothing to explain: ${replicates > 1 ? 'the same share of replicates is ok at every point' : 'all scenarios are ok, or none is'}.`;
  if (basis === 'all') return 'There is nothing to explain: this number varies by no more than its numerical error.';
  return points
    ? `There are no indices: the ${plural(points, 'ok point')} with this number are too few, or it varies among them by no more than its error.`
    : 'There are no indices: no ok scenario has this number.';
}

/**
 * @param {Sensitivity} sensitivity
 * @param {Sample} sample
 * @param {(variable: string) => string} labelOf
 */
export function sensitivityNotes(sensitivity, sample, labelOf) {
  const { name, basis, ranked, points = 0, farthest } = sensitivity;
  const unit = sample.replicates > 1 ? 'point' : 'scenario';
  const unsure = unsurePair(sensitivity)?.map(labelOf);
  return [
    basis === 'ok'
      ? `Only ${whole(points)} of ${plural(sample.points, unit)} are ok and have this number. The bars hold among those alone, so they can sum to more than 1, and there are no total indices.`
      : `Over all ${plural(sample.points, unit)}.`,
    sample.replicates > 1 &&
      `A point is ${name === 'ok' ? 'the share that is ok' : 'the mean'} of its ${sample.replicates} replicates.`,
    `Lines are 95% intervals from ${plural(sample.draws, 'draw')}. The shares depend on the variables’ ranges.`,
    ranked.some(({ first }) => (first[0] ?? 0) <= -0.005) && 'An estimate near 0 can be negative.',
    unsure && `The intervals of ${unsure[0]} and ${unsure[1]} overlap, so their order is not certain.`,
    points >= OUTLIER.points &&
      farthest != null &&
      farthest > OUTLIER.share &&
      `One ${unit} alone makes ${Math.round(100 * farthest)}% of the variance, so the intervals may be too narrow: see whether the ranking holds with four times the points.`,
    name !== 'ok' &&
      sample.largeNoise > 0 &&
      `The sweep includes ${plural(sample.largeNoise, 'scenario')} with too much noise for the linear theory.`,
  ].filter((note) => typeof note === 'string');
}

/** The first neighbours in the ranking that could be the other way round. @param {Sensitivity} sensitivity */
function unsurePair({ basis, ranked }) {
  const estimates = ranked.map(({ first, total }) => (basis === 'ok' ? first : total));
  const place = estimates.findIndex(
    ([value, low], at) => (value ?? 0) > NEGLIGIBLE && (estimates[at + 1]?.[2] ?? -Infinity) > (low ?? Infinity),
  );
  return place < 0 ? null : [ranked[place].variable, ranked[place + 1].variable];
}
