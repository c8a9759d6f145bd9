// The columns of a sweep's table, in the study's own words.
import { describeLevel } from '../charts/format.js';

/** @import { Column } from '../table/filters.js' */
/** @import { Outline } from '../types.js' */
/** @import { SweepColumn } from './types.js' */

export const STATUSES = ['ok', 'infeasible', 'unstable', 'failed'];
/** Those of the progress bar. @type {Record<string, string>} */
export const NOT_OK_COLOURS = { infeasible: '#8d979d', unstable: '#e69f00', failed: '#7a2a00' };

/** @type {Column[]} */
const FACTS = [
  { id: 'scenario', label: 'Scenario', whole: true },
  { id: 'replicate', label: 'Replicate', whole: true },
  { id: 'status', label: 'Status', text: true, levels: STATUSES },
  { id: 'error', label: 'Numerical error' },
  { id: 'message', label: 'Message', text: true },
];

/** @param {SweepColumn} column */
export const isOutput = (column) => column.poolsUnstable !== undefined;

/** @param {SweepColumn} column */
export const isVariable = (column) => column.id.startsWith('params.');

/** @param {Outline} outline @param {string} id */
export const variableOf = (outline, id) => outline.variables.find(({ name }) => id === `params.${name}`);

/** @param {Outline} outline @param {string} id */
export const fieldOf = (outline, id) => outline.fields.find(({ name }) => name === id.split(':')[0]);

/** @param {Outline} outline @param {string} id @returns {Column} */
export function describeColumn(outline, id) {
  const variable = variableOf(outline, id);
  if (variable) return { id, label: variable.label, text: !variable.numeric };
  const field = fieldOf(outline, id);
  const indices = id.split(':').slice(1);
  if (!field) return FACTS.find((fact) => fact.id === id) ?? { id, label: id };
  const levels = field.dimensions.flatMap((dimension, depth) => {
    const index = Number(indices[depth]);
    const listed = dimension.indices.indexOf(index);
    if (dimension.size === 1) return [];
    return [listed < 0 ? `${dimension.label} ${index + 1}` : describeLevel(dimension, listed)];
  });
  return { id, field: field.name, label: levels.length ? `${field.label}: ${levels.join(', ')}` : field.label };
}

/** @param {Outline} outline @param {SweepColumn[]} columns @returns {(Column & SweepColumn)[]} */
export const describeColumns = (outline, columns) =>
  columns.map((column) => ({ ...describeColumn(outline, column.id), ...column }));
