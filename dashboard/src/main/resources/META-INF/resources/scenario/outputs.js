// Reshapes the outputs of one scenario for its figures and tables.
import { formatNumber } from '../charts/format.js';
import { range } from '../charts/scales.js';

/** @import { Axis, Chart, Detail, Grid } from '../types.js' */

/** @typedef {{corner: string, rows: string[], columns: {name: string, values: (number | null)[]}[]}} Table */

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
const MAX_PATCHES = 12;
const MAX_CURVES = 24;
/** @type {Record<string, string>} the part of an output that gives the rows of an axis their numbers */
const COORDINATES = { frequency: 'frequency', distance_bin: 'distance' };

/** @param {string} name */
const sentence = (name) => name[0].toUpperCase() + name.slice(1).replaceAll('_', ' ');

/**
 * What the study asked for, with what was computed on opening.
 * @param {Detail} detail
 * @returns {Record<string, any>}
 */
export function outputsOf({ result, computed }) {
  const entries = Object.entries({ ...computed, ...result });
  return Object.fromEntries(entries.filter(([name, value]) => !NOT_OUTPUTS.includes(name) && value !== null));
}

/** @param {Detail} detail */
export const patchNames = (detail) =>
  range(detail.patches).map((patch) => detail.patchNames?.[patch] ?? `Patch ${patch + 1}`);

/**
 * Patch by patch, as in the results.
 * @param {Detail} detail
 */
export function populationNames({ species, patches, patchNames: names }) {
  return range(patches).flatMap((patch) =>
    species.map((name) => (patches > 1 ? `${name}, ${names?.[patch] ?? `patch ${patch + 1}`}` : name)),
  );
}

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
 * @param {string} name
 * @param {string} label
 * @param {string[]} labels
 * @returns {Axis}
 */
function axisOf(name, label, labels, most = Infinity) {
  const shown = labels.slice(0, most);
  const kind = { numeric: false, logarithmic: false, sampled: false, values: null };
  return { name, label, size: labels.length, indices: range(shown.length), labels: shown, ...kind };
}

/**
 * A series over time, frequency or distance as a chart: a curve for each species, and a panel for each patch if it has
 * the values of populations.
 * @param {Detail} detail
 * @param {{title: string, field: Chart['field'], along: string, places: number[], values: Grid}} series
 * @returns {Chart}
 */
export function seriesChart(detail, { title, field, along, places, values }) {
  const species = axisOf('species', 'Species', detail.species, MAX_CURVES);
  const patches = axisOf(
    'patch',
    'Patch',
    patchNames(detail).slice(0, values[0].length / detail.species.length),
    MAX_PATCHES,
  );
  const panels = patches.indices.map((patch) => ({
    values: species.indices.map((one) => values.map((moment) => moment[patch * detail.species.length + one])),
    times: species.indices.map(() => places),
    status: species.indices.map(() => 'o'.repeat(places.length)),
    scenario: species.indices.map(() => places.map(() => detail.result.scenario)),
    sd: null,
    ok: null,
  }));
  return {
    kind: 'curves',
    title,
    field,
    x: axisOf(along, sentence(along), places.map(String)),
    series: species,
    facets: patches.size > 1 ? [patches] : [],
    fixed: [],
    replicates: 1,
    complete: true,
    panels,
  };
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

/**
 * The single numbers and the lists among the outputs, in a table for each thing that they run over. A field that also
 * runs over the species has a column for each, but the partition has a figure of its own.
 * @param {Detail} detail
 * @returns {Table[]}
 */
export function tablesOf(detail) {
  /** @type {Map<string, Table>} */
  const tables = new Map();
  /** @type {(corner: string, rows: string[]) => Table} */
  const table = (corner, rows) => {
    const found = tables.get(corner) ?? { corner, rows, columns: [] };
    tables.set(corner, found);
    return found;
  };
  const outputs = outputsOf(detail);
  for (const [name, axes] of Object.entries(detail.axes ?? {})) {
    const value = name.split('.').reduce((nested, key) => nested?.[key], /** @type {any} */ (outputs));
    if (value === undefined) continue;
    const siblings = outputs[name.split('.')[0]];
    /** @type {(number | null)[] | undefined} */
    const places = siblings?.[COORDINATES[axes[0]]];
    if (axes.length === 0) {
      const singles = table('Output', []);
      singles.rows.push(name);
      (singles.columns[0] ??= { name: 'value', values: [] }).values.push(value);
    } else if (axes.length === 1) {
      table(...rowsOf(detail, axes[0], value.length, places)).columns.push({ name, values: value });
    } else if (axes.length === 2 && axes[1] === 'species' && !name.startsWith('partition.')) {
      /** @type {Grid} */
      const grid = value;
      table(...rowsOf(detail, axes[0], grid.length, places)).columns.push(
        ...detail.species.map((species, index) => ({
          name: `${name}: ${species}`,
          values: grid.map((row) => row[index]),
        })),
      );
    }
  }
  return [...tables.values()];
}

/**
 * @param {Detail} detail
 * @param {string} axis
 * @param {number} length
 * @param {(number | null)[]} [places] the frequencies or distances along it
 * @returns {[string, string[]]}
 */
function rowsOf(detail, axis, length, places) {
  if (places) return [sentence(axis), places.map((place) => formatNumber(place))];
  if (axis === 'patch') return ['Patch', patchNames(detail)];
  if (axis === 'pair') return ['Pair of patches', detail.pairs ?? []];
  if (axis === 'source') return ['Source of noise', detail.sources];
  if (axis === 'distance') return ['Distance', range(length).map(String)];
  if (axis === 'species' || (axis === 'population' && detail.patches === 1)) return ['Species', detail.species];
  if (axis === 'population') return ['Population', populationNames(detail)];
  return [sentence(axis), range(length).map((index) => `${index + 1}`)];
}
