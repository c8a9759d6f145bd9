// The outputs of one scenario as charts, so that they are drawn like those of a sweep.
import { extent, range } from '../charts/scales.js';
import { fieldValues, hasNumbers, outputsOf, patchNames } from './outputs.js';

/** @import { Axis, Chart, Detail, Grid, Measure } from '../types.js' */
/** @typedef {Measure & {dimensions: string[], logarithmic: boolean, values: any}} Output its values are nested as in the results */

const MAX_PANELS = 12;
const MAX_CURVES = 60;
/** With more patches, a matrix has a block for each species rather than for each patch. */
const MAX_PATCH_BLOCKS = 8;
/** Positive numbers that span more than this go on a log scale. */
const WIDEST_LINEAR_RANGE = 100;

/**
 * The fields of a scenario that have numbers.
 * @param {Detail} detail
 * @returns {Output[]}
 */
export function fieldsOf(detail) {
  const outputs = outputsOf(detail);
  return (detail.fields ?? []).flatMap((field) => {
    const values = fieldValues(outputs, field.name);
    if (!hasNumbers(values)) return [];
    const numbers = [values].flat(2);
    const [least, most] = extent(numbers.map((value) => value || null)) ?? [0, 0];
    const inTime = field.dimensions[0] === 'time';
    // Most cells of a matrix of flows are 0, which a log scale leaves blank.
    const spread = field.dimensions.includes('other_species') || most > WIDEST_LINEAR_RANGE * least;
    const logarithmic = !field.diverging && !field.ratio && !inTime && least > 0 && spread;
    return [{ ...field, values, logarithmic }];
  });
}

/**
 * @param {Output} output
 * @param {string[]} dimensions
 */
export const runsOver = (output, ...dimensions) => output.dimensions.join() === dimensions.join();

/**
 * The number of an output by species, by patch or by both. It does not matter what is given for the dimension that it lacks.
 * @param {Output} output
 * @param {Detail} detail
 * @returns {(species: number, patch: number) => number | null}
 */
export function reader(output, detail) {
  const numbers = output.values.flat();
  const [bySpecies, byPatch] = ['species', 'patch'].map((dimension) => output.dimensions.includes(dimension));
  const stride = bySpecies ? detail.species.length : 1;
  return (species, patch) => numbers[(byPatch ? patch * stride : 0) + (bySpecies ? species : 0)];
}

/**
 * @param {string} name
 * @param {string[]} labels
 * @returns {Axis}
 */
function axisOf(name, labels, most = Infinity) {
  const shown = labels.slice(0, most);
  const label = name[0].toUpperCase() + name.slice(1).replace('_', ' ');
  const kind = { dimension: true, numeric: false, logarithmic: false, sampled: false, values: null };
  return { name, label, size: labels.length, indices: range(shown.length), labels: shown, ...kind };
}

/**
 * @param {Detail} detail
 * @param {Output} output
 * @param {Pick<Chart, 'x'> & Partial<Chart>} layout
 * @param {Grid[]} grids one for each panel
 * @param {number[]} [places] along x
 * @returns {Chart}
 */
function chartOf({ result }, { name, label, diverging, correlation, ratio, logarithmic }, layout, grids, places) {
  const panels = grids.map((values) => ({
    values,
    status: values.map((row) => 'o'.repeat(row.length)),
    scenario: values.map((row) => row.map(() => result.scenario)),
    times: places ? values.map(() => places) : null,
    sd: null,
    ok: null,
  }));
  const field = { name, label, diverging, correlation, ratio, logarithmic };
  return {
    kind: 'curves',
    title: '',
    field,
    series: null,
    facets: [],
    fixed: [],
    replicates: 1,
    complete: true,
    panels,
    ...layout,
  };
}

/**
 * An output along the species or the patches, held at one of the others.
 * @param {Detail} detail
 * @param {Output} output
 * @param {'species' | 'patch'} along
 * @param {number} held
 */
export function listChart(detail, output, along, held) {
  const axes = { species: axisOf('species', detail.species), patch: axisOf('patch', patchNames(detail)) };
  const { name, label, labels } = axes[along === 'species' ? 'patch' : 'species'];
  const fixed =
    output.dimensions.includes(name) && labels.length > 1
      ? [{ name, label, dimension: true, index: held, value: labels[held] }]
      : [];
  const read = reader(output, detail);
  const values = axes[along].indices.map((index) => (along === 'species' ? read(index, held) : read(held, index)));
  return chartOf(detail, output, { x: axes[along], fixed }, [[values]]);
}

/**
 * An output between populations.
 * @param {Detail} detail
 * @param {Output} output
 */
export function matrixChart(detail, output) {
  const [patches, count] = [patchNames(detail), detail.species.length];
  const byPatch = patches.length <= Math.max(MAX_PATCH_BLOCKS, count);
  const order = range(count * patches.length).sort((a, b) => (byPatch ? 0 : (a % count) - (b % count)));
  const parts = order.map((population) => {
    const [species, patch] = [population % count, patches[Math.floor(population / count)]];
    const [name, block] = byPatch
      ? [detail.species[species], patches.length > 1 ? patch : '']
      : [patch, detail.species[species]];
    return { name, block, species, label: patches.length > 1 ? `${detail.species[species]}, ${patch}` : name };
  });
  const [x, series] = ['other_population', 'population'].map((name) => ({
    ...axisOf(
      name,
      parts.map(({ label }) => label),
    ),
    parts,
  }));
  const values = order.map((row) => order.map((column) => output.values[row][column]));
  return chartOf(detail, output, { kind: 'map', x, series }, [values]);
}

/**
 * A series over time, frequency or distance: a curve for each species, and a panel for each patch if it has the values of populations.
 * @param {Detail} detail
 * @param {Output} output
 */
export function seriesChart(detail, output) {
  const [along] = output.dimensions;
  /** @type {number[]} */
  const places = outputsOf(detail)[output.name.split('.')[0]][along];
  const species = axisOf('species', detail.species, MAX_CURVES);
  const patches = axisOf('patch', output.dimensions.includes('patch') ? patchNames(detail) : [''], MAX_PANELS);
  const grids = patches.indices.map((patch) =>
    species.indices.map((one) =>
      output.values.map((/** @type {number[]} */ moment) => moment[patch * detail.species.length + one]),
    ),
  );
  const x = axisOf(
    along,
    places.map((_, index) => `Point ${index + 1}`),
  );
  return chartOf(detail, output, { x, series: species, facets: patches.size > 1 ? [patches] : [] }, grids, places);
}
