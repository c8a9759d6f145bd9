// A sweep's crossings as a table.
import { labelAt } from './questions.js';

/** @import { Cell, Column } from '../table/filters.js' */
/** @import { Outline } from '../types.js' */
/** @import { SweepCrossings } from './types.js' */

/**
 * The nearest scenario, which curve it is, and where it crosses. What is the same in all of the sweep has no column.
 * @param {Outline} outline
 * @param {SweepCrossings} found
 * @returns {{columns: Column[], rows: Cell[][]}}
 */
export function crossingRows({ fields, variables }, { field, variable, crossings }) {
  const dimensions = fields.find(({ name }) => name === field)?.dimensions ?? [];
  const along = variables.find(({ name }) => name === variable)?.label ?? variable;
  /** @type {(Column & {cell: (crossing: SweepCrossings['crossings'][number]) => Cell})[]} */
  const columns = [{ id: 'scenario', label: 'Scenario', whole: true, cell: ({ scenario }) => scenario }];
  dimensions.forEach((dimension, place) => {
    const { size, label } = dimension;
    if (size > 1)
      columns.push({
        id: `dimension${place}`,
        label,
        text: true,
        cell: ({ indices }) => labelAt(dimension, indices[place]),
      });
  });
  columns.push(
    { id: 'x', label: `Crosses at ${along}`, cell: ({ x }) => x },
    {
      id: 'direction',
      label: 'Direction',
      text: true,
      levels: ['up', 'down'],
      cell: ({ rising }) => (rising ? 'up' : 'down'),
    },
  );
  variables.forEach(({ name, label, size, numeric }, place) => {
    if (name !== variable && size > 1)
      columns.push({ id: `variable${place}`, label, text: !numeric, cell: ({ values }) => values[place] });
  });
  columns.push(
    { id: 'before', label: 'Grid value below', cell: ({ before }) => before },
    { id: 'after', label: 'Grid value above', cell: ({ after }) => after },
  );
  return { columns, rows: crossings.map((crossing) => columns.map(({ cell }) => cell(crossing))) };
}
