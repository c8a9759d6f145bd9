// Reshapes the outputs of one scenario for its figures and tables.

import { range } from '../charts/scales.js';

/** @import { Detail, Grid } from '../types.js' */

const NOT_OUTPUTS = [
  'scenario',
  'params',
  'replicate',
  'status',
  'error',
  'message',
  'species',
  'patches',
  'pairs',
  'origin',
];

/**
 * What the study asked for, with what was computed on opening.
 * @param {Detail} detail
 * @returns {Record<string, any>}
 */
export function outputsOf({ result, computed }) {
  const entries = Object.entries({ ...computed, ...result });
  return Object.fromEntries(entries.filter(([name, value]) => !NOT_OUTPUTS.includes(name) && value !== null));
}

/**
 * @param {Record<string, any>} outputs
 * @param {string} field such as “cv.species”
 * @returns {any}
 */
export const fieldValues = (outputs, field) => field.split('.').reduce((nested, key) => nested?.[key], outputs);

/** @param {Detail} detail */
export const patchNames = (detail) =>
  range(detail.patches).map((patch) => detail.patchNames?.[patch] ?? `Patch ${patch + 1}`);

/**
 * The terms of a species' partition by source, and their sum: its correlation between the two patches.
 * @param {{rho: Grid, m2: Grid, m3: Grid}} partition
 * @param {number} species
 */
export function contributions(partition, species) {
  const [rho, m2, m3] = [partition.rho, partition.m2, partition.m3].map((part) =>
    part.map((source) => source[species]),
  );
  const product = rho.map((correlation, source) => {
    const [transmitted, share] = [m2[source], m3[source]];
    if (transmitted === 0 || share === 0) return 0; // a source that misses a patch has no ρ, and adds no covariance
    return correlation === null || transmitted === null || share === null ? null : correlation * transmitted * share;
  });
  const known = product.filter((term) => term !== null);
  return {
    rho,
    m2,
    m3,
    product,
    total: known.length === product.length ? known.reduce((sum, term) => sum + term, 0) : null,
  };
}

/**
 * For each pair of species, the effect of one on the other at home and in the other patches, as means over the patches.
 * @param {Grid} effects
 * @param {number} species
 * @param {number} patches
 */
export function effectPairs(effects, species, patches) {
  return range(species).flatMap((cause) =>
    range(species).map((affected) => {
      let [within, between] = [0, 0];
      for (let from = 0; from < patches; from++) {
        for (let to = 0; to < patches; to++) {
          const effect = effects[to * species + affected][from * species + cause] ?? NaN;
          if (from === to) within += effect;
          else between += effect;
        }
      }
      return { cause, affected, within: within / patches, between: between / (patches * (patches - 1)) };
    }),
  );
}

/**
 * Whether an output has any number. One that could not be computed has only nulls.
 * @param {unknown} value
 * @returns {boolean}
 */
export function hasNumbers(value) {
  return typeof value === 'object' && value !== null
    ? Object.values(value).some(hasNumbers)
    : typeof value === 'number';
}
