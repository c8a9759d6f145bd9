// The numbers of a chart as a tidy table, with a row for each point. ChartTable in the CLI writes the same.

/** @import { Axis, Chart } from '../../types.js' */
/** @import { Cell, Table } from './recipe.js' */

/** @type {Record<string, string>} by the letters of a panel's status */
export const STATUSES = { o: 'ok', i: 'infeasible', u: 'unstable', f: 'failed', '.': 'pending' };
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i;

/**
 * What the table holds for each value of an axis. One that only counts, as "Point 3" does, must not pass for a quantity.
 * @param {Axis} axis
 * @returns {(string | number)[]}
 */
export const cellsOf = ({ values, labels }) =>
  values && labels.every((label) => NUMBER.test(label)) ? values : labels;

/**
 * @param {string[]} columns
 * @param {string} name
 * @returns {string}
 */
export const freeColumn = (columns, name) => (columns.includes(name) ? freeColumn(columns, `${name}_`) : name);

/**
 * The names of a chart's columns, in their order. They are those of the study; one that is taken gets a "_".
 * `x` is the value of the x axis and `place` the point's coordinate: one column, unless times differ between scenarios.
 * @param {Chart} chart
 */
export function chartColumns(chart) {
  /** @type {string[]} */
  const all = [];
  /** @param {{name: string}} named */
  const add = ({ name }) => {
    const free = freeColumn(all, name.replace(/^_/, ''));
    all.push(free);
    return free;
  };
  const timed = Boolean(chart.panels[0].times) && cellsOf(chart.x) === chart.x.labels;
  chart.fixed.forEach(add);
  const facets = chart.facets.map(add);
  const series = chart.series ? add(chart.series) : undefined;
  const x = add(timed ? { name: `${chart.x.name}_point` } : chart.x);
  const place = timed ? add(chart.x) : x;
  const value = add(chart.field);
  const [sd, ok] = chart.replicates > 1 ? [add({ name: 'sd' }), add({ name: 'replicates_ok' })] : [];
  const [status, scenario] = [add({ name: 'status' }), add({ name: 'scenario' })];
  return { all, facets, series, x, place, value, sd, ok, status, scenario };
}

/**
 * Panel by panel, then series by series, then along x.
 * @param {Chart} chart
 * @returns {Table}
 */
export function chartTable(chart) {
  const columns = chartColumns(chart);
  const held = chart.fixed.map(({ value }) => (NUMBER.test(value) ? Number(value) : value));
  const panels = chart.facets.reduce(
    (outer, facet) => outer.flatMap((cells) => cellsOf(facet).map((cell) => [...cells, cell])),
    /** @type {Cell[][]} */ ([held]),
  );
  const series = chart.series ? cellsOf(chart.series).map((cell) => [cell]) : [[]];
  const xs = cellsOf(chart.x);
  const rows = chart.panels.flatMap(({ values, sd, ok, status, scenario, times }, panel) =>
    series.flatMap((level, row) =>
      xs.map((x, point) => [
        ...panels[panel],
        ...level,
        x,
        ...(columns.place === columns.x ? [] : [times?.[row][point] ?? null]),
        values[row][point],
        ...(columns.sd ? [sd?.[row][point] ?? null, ok?.[row][point] ?? null] : []),
        STATUSES[status[row][point]],
        scenario[row][point],
      ]),
    ),
  );
  return { columns: columns.all, rows };
}
