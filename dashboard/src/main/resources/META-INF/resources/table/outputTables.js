// Lays the outputs of one scenario out as tables: one for each thing that they run over, with a column for each output.
import { range } from '../charts/scales.js';
import { fieldValues, hasNumbers, outputsOf, patchNames } from '../scenario/outputs.js';

/** @import { Detail } from '../types.js' */
/** @import { Cell, Column } from './filters.js' */
/** @import { Sort } from './rows.js' */

/** @typedef {{id: string, label: string, at: (indices: number[]) => number | null}} Output */
/** @typedef {{title: string, columns: Column[], names: Cell[][]}} Heading what names the rows along one axis */
/**
 * @typedef {object} OutputTable
 * @property {string} id
 * @property {string} title what a row stands for
 * @property {Column[]} columns
 * @property {() => Cell[][]} rows
 * @property {Sort | null} sort
 */

/** So few species get a column each in the table of patches, and so few patches in that of species. */
const MAX_SPREAD = 6;
/** @type {Record<string, string>} the part of an output that gives the rows of an axis their numbers */
const COORDINATES = { time: 'time', sample: 'time', frequency: 'frequency', distance_bin: 'distance' };
/** The tables that are looked for first. */
const FOREMOST = ['population', 'species', 'patch'];

/** @param {string} name */
const isCv = (name) => name.startsWith('cv.');

/** @param {string} name */
const sentence = (name) => name[0].toUpperCase() + name.slice(1).replaceAll('_', ' ');

/**
 * @param {Detail} detail
 * @param {{name: string, label: string}[]} fields
 * @returns {OutputTable[]}
 */
export function outputTables(detail, fields) {
  const outputs = outputsOf(detail);
  /** @type {Map<string, {headings: Heading[], outputs: Output[]}>} */
  const groups = new Map();
  /** @type {(id: string, headings: Heading[], output: Output) => void} */
  const add = (id, headings, output) => {
    if (!groups.has(id)) groups.set(id, { headings, outputs: [] });
    groups.get(id)?.outputs.push(output);
  };

  // The CVs come first, since tables are sorted by them. In one patch, those of populations and species are the same.
  const fieldAxes = Object.entries(detail.axes ?? {})
    .filter(([name]) => !(name === 'cv.population' && detail.patches === 1 && outputs.cv?.species))
    .sort(([a], [b]) => Number(isCv(b)) - Number(isCv(a)));
  for (const [name, given] of fieldAxes) {
    const values = fieldValues(outputs, name);
    if (!hasNumbers(values)) continue;
    const label = fields.find((field) => field.name === name)?.label ?? sentence(name);
    const axes = given.map((axis) => (axis === 'population' && detail.patches === 1 ? 'species' : axis));
    const headings = axes.map((axis, depth) => {
      const { length } = range(depth).reduce((nested) => nested[0], values);
      return headingOf(detail, axis, length, outputs[name.split('.')[0]][COORDINATES[axis]]);
    });
    // Each output has times, frequencies or distances of its own.
    const id = (axes[0] in COORDINATES ? [...axes, name.split('.')[0]] : axes).join(' ');
    /** @type {Output['at']} */
    const at = (indices) => indices.reduce((nested, index) => nested?.[index], values) ?? null;
    add(id, headings, { id: name, label, at });
    if (id === 'population') spread(detail, { id: name, label, at }, add);
  }

  /** @param {string} id */
  const rank = (id) => (FOREMOST.includes(id) ? FOREMOST.indexOf(id) : FOREMOST.length + id.split(' ').length);
  return [...groups]
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([id, group]) => (id ? tableOf(id, group.headings, group.outputs) : singleNumbers(group.outputs)));
}

/**
 * @param {Detail} detail
 * @param {Output} output of populations
 * @param {(id: string, headings: Heading[], output: Output) => void} add
 */
function spread(detail, { id, label, at }, add) {
  const count = detail.species.length;
  /** @type {(axis: string, others: string[], population: (row: number, other: number) => number) => void} */
  const addColumns = (axis, others, population) =>
    others.forEach((name, other) =>
      add(axis, [headingOf(detail, axis, 0)], {
        id: `${id}:${other}`,
        label: `${label}: ${name}`,
        at: ([row]) => at([population(row, other)]),
      }),
    );
  if (count <= MAX_SPREAD) addColumns('patch', detail.species, (patch, species) => patch * count + species);
  if (detail.patches <= MAX_SPREAD)
    addColumns('species', patchNames(detail), (species, patch) => patch * count + species);
}

/**
 * @param {Detail} detail
 * @param {string} axis
 * @param {number} length
 * @param {(number | null)[]} [places] the times, frequencies or distances along it
 * @returns {Heading}
 */
function headingOf(detail, axis, length, places) {
  /** @type {(label: string, cells: Cell[], kind: Partial<Column>) => Heading} */
  const single = (label, cells, kind) => ({
    title: label.toLowerCase(),
    columns: [{ id: axis, label, ...kind }],
    names: cells.map((cell) => [cell]),
  });
  const text = { text: true };
  if (places) return single(sentence(COORDINATES[axis]), places, { digits: 6 });
  if (axis === 'species') return single('Species', detail.species, text);
  if (axis === 'patch') return single('Patch', patchNames(detail), text);
  if (axis === 'pair') return single('Pair of patches', detail.pairs ?? [], text);
  if (axis === 'source') return single('Source of noise', detail.sources, text);
  if (axis === 'population') {
    const columns = ['species', 'patch'].map((id) => ({ id, label: sentence(id), text: true }));
    const names = patchNames(detail).flatMap((patch) => detail.species.map((species) => [species, patch]));
    return { title: axis, columns, names };
  }
  const counted = range(length).map((index) => (axis === 'distance' ? index : index + 1));
  return single(sentence(axis), counted, { whole: true });
}

/**
 * @param {string} id
 * @param {Heading[]} headings
 * @param {Output[]} outputs
 * @returns {OutputTable}
 */
function tableOf(id, headings, outputs) {
  const named = headings.flatMap(({ title, columns }, depth) => {
    const again = headings.slice(0, depth).some((earlier) => earlier.title === title);
    return columns.map((column) => ({
      ...column,
      id: `${depth} ${column.id}`,
      label: again ? `Other ${column.label.toLowerCase()}` : column.label,
    }));
  });
  const titles = headings.map(({ title }) => title);
  const cv = headings.length === 1 ? outputs.find((output) => isCv(output.id)) : undefined;
  return {
    id,
    title:
      titles.length === 2 && titles[0] === titles[1] ? `${titles[0]} and other ${titles[0]}` : titles.join(' and '),
    columns: [
      ...named,
      ...outputs.map((output) => ({ id: output.id, label: output.label, field: output.id.split(':')[0] })),
    ],
    rows: () =>
      combinations(headings.map(({ names }) => range(names.length))).map((indices) => [
        ...indices.flatMap((index, depth) => headings[depth].names[index]),
        ...outputs.map(({ at }) => at(indices)),
      ]),
    sort: cv ? { column: cv.id, descending: true } : null,
  };
}

/** @param {Output[]} outputs @returns {OutputTable} */
function singleNumbers(outputs) {
  return {
    id: '',
    title: 'output of the whole system',
    columns: [
      { id: 'output', label: 'Output', text: true },
      { id: 'value', label: 'Value' },
    ],
    rows: () => outputs.map(({ label, at }) => [label, at([])]),
    sort: null,
  };
}

/** Every way to take one of each list; the last varies fastest. @param {number[][]} lists */
export const combinations = (lists) =>
  lists.reduce(
    (heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])),
    /** @type {number[][]} */ ([[]]),
  );
