// Parallel coordinates: a line for each scenario across its variables and outputs.
import { MUTED, sequential } from '../charts/colours.js';
import { LAYER } from '../charts/drawing.js';
import { formatNumber, plural, whole } from '../charts/format.js';
import { drawColourBar, drawLegend, drawTitle } from '../charts/legend.js';
import { fraction } from '../charts/scales.js';
import { formatFilters, withFilter } from '../table/filters.js';
import { placeOf } from '../table/rows.js';
import { filterOf, shareOf, stretchesOf } from './axes.js';
import { BRUSH, brushedAxis, takeBrushes } from './brushes.js';
import { NOT_OK_COLOURS } from './columns.js';
import { drawAxis, layOut, NONE } from './parallelLayout.js';
import { traceOn } from './trace.js';

/** @import { Layer, Recipe } from '../charts/code/recipe.js' */
/** @import { Drawing } from '../charts/drawing.js' */
/** @import { Key } from '../charts/legend.js' */
/** @import { Cell, Filter, Filters } from '../table/filters.js' */
/** @import { ColumnAxis } from './axes.js' */
/** @import { Overview } from './types.js' */

export const TITLE = 'Scenarios across variables and outputs';
const FILTERED_OUT = { label: 'filtered out', colour: '#e2e5e7' };
const DASHES = [5, 3];
const NEAR = 14;
/** A line stays picked until another is so much nearer, so that a click opens the one that was shown. */
const STICKY = 2;

/** The ends of viridis are lost on a dark page and on a white one. @param {number} share */
const ramp = (share) => sequential(0.08 + 0.85 * share);

/** @param {ColumnAxis[]} axes @param {Cell[]} line */
const sharesOf = (axes, line) =>
  axes.map((axis) => (line[axis.column] === null ? NONE : shareOf(axis, line[axis.column])));

/** @param {Cell} cell */
const show = (cell) => (typeof cell === 'number' ? formatNumber(cell) : (cell ?? 'none'));

/**
 * @param {Drawing} drawing
 * @param {Overview} overview
 * @param {ColumnAxis[]} axes at least two
 * @param {Filters} filters
 * @param {(id: string, filter: Filter | null) => void} onBrush
 * @returns {import('../charts/Figure.js').Picture}
 */
export function drawParallel(drawing, overview, axes, filters, onBrush) {
  const { lines, otherLines, passed } = overview;
  const coloured = axes.find(({ id }) => id === overview.binned);
  const gaps = axes.map(({ column }) => [...lines, ...otherLines].some((line) => line[column] === null));
  const lowest = gaps.includes(true) ? NONE : 0;
  const stretches = axes.map((axis) => (axis.id in filters ? stretchesOf(axis, filters[axis.id]) : []));

  drawTitle(drawing, TITLE);
  if (coloured) drawColourBar(drawing, coloured.label, { scale: coloured.scale, ramp });
  drawLegend(drawing, keysOf(overview));
  const layout = layOut(
    drawing,
    axes.map(({ label }) => label),
    lowest,
  );
  axes.forEach((axis, index) => drawAxis(drawing, layout, axis, index, gaps[index], stretches[index]));
  const { x: left, y: top, width, height } = layout.box;
  drawing.add({
    parallel: [{ left, top, width, height, layout: layout.upright ? 'horizontal' : 'vertical' }],
    parallelAxis: axes.map((_, dim) => brushedAxis(dim, lowest)),
    series: seriesOf(overview, axes, coloured),
  });

  const inOrder = [...lines].sort((a, b) => Number(a[0]) - Number(b[0]));
  const shares = inOrder.map((line) => sharesOf(axes, line));
  /** @param {number} line @param {number} axis */
  const pointOf = (line, axis) => {
    const [x, y] = layout.pixel(axis, shares[line][axis]);
    return { x, y };
  };
  /** @param {number} axis @param {number[] | null} ends */
  function brush(axis, ends) {
    const { id } = axes[axis];
    const filter = ends && filterOf(axes[axis], ends);
    onBrush(id, filter);
    return formatFilters(withFilter(filters, id, filter)) !== formatFilters(filters);
  }
  /** @type {number | undefined} */ let picked;
  /** @type {ReturnType<typeof traceOn> | undefined} */ let trace;
  const sampled = `The lines are a random sample of ${whole(lines.length)} from ${plural(passed, 'scenario')}.`;
  return {
    drawing,
    notes: lines.length < passed ? [sampled] : [],
    hints: ['Drag along an axis to keep a range; click the axis to let it go.'],
    lengths: () => [1, lines.length, axes.length],
    spot([, line, axis]) {
      const scenario = Number(inOrder[line][0]);
      const told = axes.filter((one, at) => Math.abs(at - axis) <= 1 || one === coloured || one.id === 'status');
      const cells = told.map(({ label, column }) => `${label}: ${show(inOrder[line][column])}`);
      return { ...pointOf(line, axis), lines: [`Scenario ${whole(scenario)}`, ...cells], scenario };
    },
    pick(x, y) {
      const near = nearestLine(layout, shares, x, y, picked);
      picked = near?.[1];
      trace?.(near ? shares[near[1]].map((share, axis) => layout.pixel(axis, share)) : []);
      return near;
    },
    locate(scenario) {
      const line = inOrder.findIndex((cells) => cells[0] === scenario);
      return line < 0 ? [] : axes.map((_, axis) => pointOf(line, axis));
    },
    listen(view) {
      takeBrushes(view, stretches, brush);
      trace = traceOn(view);
    },
    recipe: () => recipeOf(overview, axes, coloured),
  };
}

/** @param {Overview} overview @returns {Key[]} */
function keysOf({ lines, otherLines, columns }) {
  const status = placeOf(columns, 'status');
  /** @type {Key[]} */
  const keys = Object.entries(NOT_OK_COLOURS)
    .filter(([name]) => lines.some((line) => line[status] === name))
    .map(([label, colour]) => ({ label, colour, line: 'dashed' }));
  return otherLines.length ? [...keys, { ...FILTERED_OUT, line: 'solid' }] : keys;
}

/** @param {Overview} overview @param {ColumnAxis[]} axes @param {ColumnAxis | undefined} coloured */
function seriesOf({ lines, otherLines, columns }, axes, coloured) {
  const status = placeOf(columns, 'status');
  /** @param {Cell[]} line */
  function styleOf(line) {
    if (line[status] !== 'ok') return { color: NOT_OK_COLOURS[String(line[status])], type: DASHES };
    return {
      color: coloured && line[coloured.column] !== null ? ramp(shareOf(coloured, line[coloured.column])) : MUTED,
    };
  }
  /** @type {(some: Cell[][], style: (line: Cell[]) => object, opacity: number, z: number) => object} */
  const series = (some, style, opacity, z) => ({
    type: 'parallel',
    data: some.map((line) => ({ value: sharesOf(axes, line), lineStyle: style(line) })),
    lineStyle: { width: 1, opacity },
    activeOpacity: opacity,
    inactiveOpacity: opacity,
    silent: true,
    z,
  });
  return [
    series(otherLines, () => ({ color: FILTERED_OUT.colour }), 1, LAYER.ground),
    series(lines, styleOf, lines.length > 150 ? 0.5 : 0.85, LAYER.data),
  ];
}

/**
 * The line under a pixel, and the axis nearest to that. The axes themselves are left to the brushes.
 * @param {import('./parallelLayout.js').Layout} layout
 * @param {number[][]} shares
 * @param {number} x
 * @param {number} y
 * @param {number} [picked]
 * @returns {import('../charts/Figure.js').Cursor | null}
 */
function nearestLine({ upright, spacing, box, pixel }, shares, x, y, picked) {
  const across = (upright ? x - box.x : y - box.y) / spacing;
  const [before, axis] = [Math.floor(across), Math.round(across)];
  if (!shares.length || before < 0 || before >= shares[0].length - 1) return null;
  if (Math.abs(across - axis) * spacing <= BRUSH.width / 2) return null;
  const distances = shares.map((line, index) => {
    const [left, top] = pixel(across, line[before] + (across - before) * (line[before + 1] - line[before]));
    return Math.hypot(left - x, top - y) - (index === picked ? STICKY : 0);
  });
  const line = distances.indexOf(Math.min(...distances));
  return distances[line] <= NEAR ? [0, line, axis] : null;
}

/**
 * Each axis has a scale of its own, so lines and ticks are placed by their share of it.
 * @param {Overview} overview
 * @param {ColumnAxis[]} axes
 * @param {ColumnAxis | undefined} coloured
 * @returns {Recipe}
 */
function recipeOf({ lines, otherLines, columns }, axes, coloured) {
  const status = placeOf(columns, 'status');
  /** @type {(line: Cell[], kind: Cell) => Cell[][]} */
  const rowsOf = (line, kind) =>
    sharesOf(axes, line).map((share, axis) => {
      const cell = line[axes[axis].column];
      const [value, text] = typeof cell === 'string' ? [null, cell] : [cell, null];
      return [kind, line[0], axis + 1, axes[axis].label, share, value, text, coloured ? line[coloured.column] : null];
    });
  const ticks = axes.flatMap(({ label: name, scale, column }, axis) =>
    [
      ...scale.ticks(7).map(({ at, label }) => ({ share: fraction(scale, at), label })),
      { share: NONE, label: [...lines, ...otherLines].some((line) => line[column] === null) ? 'none' : '' },
    ].flatMap(({ share, label }) => (label ? [['tick', null, axis + 1, name, share, null, label, null]] : [])),
  );
  const rows = [
    ...otherLines.flatMap((line) => rowsOf(line, FILTERED_OUT.label)),
    ...lines.flatMap((line) => rowsOf(line, line[status])),
    ...ticks,
  ];
  const place = { x: 'axis', y: 'position' };
  /** @type {(kind: string, set: Layer['set'], aes?: Layer['aes']) => Layer[]} */
  const paths = (kind, set, aes) =>
    rows.some((row) => row[0] === kind)
      ? [{ geom: 'path', aes: { ...place, group: 'scenario', ...aes }, where: { kind }, set }]
      : [];
  return {
    title: TITLE,
    table: { columns: ['kind', 'scenario', 'axis', 'name', 'position', 'value', 'text', 'colour'], rows },
    layers: [
      ...paths(FILTERED_OUT.label, { colour: FILTERED_OUT.colour }),
      ...paths('ok', { alpha: 0.5 }, coloured && { colour: 'colour' }),
      ...Object.entries(NOT_OK_COLOURS).flatMap(([kind, colour]) =>
        paths(kind, { colour, linetype: 'dashed', alpha: 0.5 }),
      ),
      ...axes.map((_, axis) => /** @type {Layer} */ ({ geom: 'vline', set: { xintercept: axis + 1 } })),
      { geom: 'label', aes: { ...place, label: 'text' }, where: { kind: 'tick' }, set: { hjust: 1.1, size: 3 } },
    ],
    scales: {
      x: {
        title: '',
        limits: [0.5, axes.length + 0.2],
        breaks: axes.map((_, axis) => axis + 1),
        labels: axes.map(({ label }) => label),
        turn: 30,
      },
      y: { title: '', hidden: true },
      colour: { title: coloured?.label, log: coloured?.logarithmic, palette: [0, 0.25, 0.5, 0.75, 1].map(ramp) },
    },
  };
}
