// An output between names, such as species with species: cells in the order of the web, with a block for each patch or group.
import { drawCells, hatchKeys, shadingOf, valuesOf } from './cells.js';
import { mapRecipe } from './code/mapRecipe.js';
import { INK } from './colours.js';
import { textWidth, widest } from './drawing.js';
import { formatNumber, plural, shorten } from './format.js';
import { drawColourBar, drawLegend, drawTitle } from './legend.js';
import { nearestPanel, panelAt } from './panels.js';
import { caption, describeFixed, describePoint, panelNames, titleOf, whyEmpty } from './reading.js';
import { fraction, linearScale, range } from './scales.js';
import { isWithin, withColumns, withRows } from './select.js';
import { found, groupsOf, speciesAlong, upTheWeb } from './species.js';

/** @import { Axis, Chart, Grid } from '../types.js' */
/** @import { Drawing } from './drawing.js' */
/** @import { Context } from './kinds.js' */
/** @import { Frame } from './panels.js' */
/** @typedef {{names: string[], blocks: {name: string, from: number, to: number}[]}} Side */

/** @type {Record<string, {subtitle: string, row: string, column: string}>} how to read a matrix that is not symmetric */
const DIRECTIONS = {
  jacobian: { subtitle: 'Of the column on the row', column: 'of', row: 'on' },
  net_effects: { subtitle: 'Of the column on the row', column: 'of', row: 'on' },
  fluxes: { subtitle: '', row: 'from', column: 'to' },
};
const LARGEST_CELL = 56;
const LARGEST_SIDE = 800;
const SMALLEST_NAMED_CELL = 10;
const NARROWEST_NAMED_CELL = 8;
const SMALLEST_NUMBERED_CELL = 32;
/** Up to so many rows are made tall enough for their names, however narrow the page. */
const MAX_NAMED_ROWS = 130;
const LONGEST_NAME = 180;
/** Cells keep their colours in the dark scheme, and so must what is drawn on them. */
const INK_ON_CELLS = 'rgb(28,36,41)';
const BLOCK_TITLE = 17;
const MAX_IN_A_CHAIN = 6;

/**
 * @param {Drawing} drawing
 * @param {Chart} whole
 * @param {Context} context
 * @returns {import('./Figure.js').Picture}
 */
export function drawMatrix(drawing, whole, context) {
  const { name, overlay, system, view } = context;
  const { chart, columns, rows } = arranged(whole, context);
  const up = /** @type {Axis} */ (chart.series);
  const direction = DIRECTIONS[chart.field.name];
  const { shading, clipped } = shade(whole.field, valuesOf(overlay ? [whole, overlay.chart] : [whole]));
  const sides = { x: sideOf(chart.x, context), y: sideOf(up, context) };

  drawTitle(
    drawing,
    titleOf(chart),
    [overlay && name, direction?.subtitle, describeFixed(chart)].filter(Boolean).join('; '),
  );
  if (!whyEmpty(chart)) drawColourBar(drawing, chart.field.label, shading);
  drawLegend(drawing, hatchKeys(chart, shading.scale));
  const titles = panelNames(chart);
  const laidOut = chart.panels.map(({ values, status }, panel) => {
    if (titles[panel]) drawTitle(drawing, '', titles[panel]);
    const layout = drawMargins(drawing, sides.x, sides.y);
    const edges = { columns: range(columns.length + 1), rows: range(rows.length + 1) };
    drawCells(drawing, layout.frame, edges, shading, (row, column) => ({
      value: values[row][column],
      status: status[row][column],
    }));
    if (layout.cell >= SMALLEST_NUMBERED_CELL && !chart.field.logarithmic)
      drawNumbers(drawing, layout.frame, values, shading);
    return layout;
  });
  const frames = laidOut.map(({ frame }) => frame);
  const { named } = laidOut[0];
  const sameOrder = chart.x.labels.join() === up.labels.join();
  const byColumn = system.groups.some((grouping) => grouping.name === view.group);
  const ordered = system.web?.links.length && speciesAlong(up) && system.species.length > MAX_IN_A_CHAIN;

  /** @type {(frame: Frame, x: number, y: number) => [number, number]} */
  const cellAt = ({ box }, x, y) => [
    Math.floor(((y - box.y) / box.height) * rows.length),
    Math.floor(((x - box.x) / box.width) * columns.length),
  ];
  return {
    drawing,
    notes: [
      ...caption(chart),
      ...(clipped ? [`The strongest 2% lie beyond the colours, up to ±${formatNumber(clipped, 3)}.`] : []),
      ...(ordered
        ? [
            `Species are in order of trophic level${byColumn ? ' within each group' : ', from the producers at the top'}.`,
          ]
        : []),
      ...(named.y && !named.x && sameOrder ? ['The columns are in the order of the rows.'] : []),
      ...(rows.length < (whole.series?.labels.length ?? 0) || columns.length < whole.x.labels.length
        ? [
            `Shows ${plural(rows.length, 'row')} of ${whole.series?.labels.length} and ${plural(columns.length, 'column')} of ${whole.x.labels.length}.`,
          ]
        : []),
    ],
    hints: named.x && named.y ? [] : ['Zoom in for all names.'],
    recipe() {
      const recipe = mapRecipe(chart, { name, overlay });
      const { scale } = shading;
      const fill = {
        ...recipe.scales?.fill,
        ...(chart.field.logarithmic ? {} : { limits: /** @type {[number, number]} */ ([scale.min, scale.max]) }),
      };
      const scales = { x: { title: '', turn: 90 }, y: { title: '', reverse: true }, fill };
      return {
        ...recipe,
        scales: { ...recipe.scales, ...scales },
        equal: true,
        subtitle: [direction?.subtitle, recipe.subtitle].filter(Boolean).join('; '),
      };
    },
    zoomTo(box) {
      const frame = frames[nearestPanel(frames, box)];
      const [[top, left], [bottom, right]] = [
        cellAt(frame, box.x, box.y),
        cellAt(frame, box.x + box.width, box.y + box.height),
      ];
      const [across, down] = [
        columns.slice(Math.max(0, left), Math.max(0, right + 1)),
        rows.slice(Math.max(0, top), Math.max(0, bottom + 1)),
      ];
      /** @type {(ranks: number[], earlier: [number, number] | undefined) => [number, number] | undefined} */
      const ends = (ranks, earlier) => (ranks.length ? [ranks[0], ranks[ranks.length - 1]] : earlier);
      return across.length || down.length ? { x: ends(across, view.zoom?.x), y: ends(down, view.zoom?.y) } : null;
    },
    lengths: () => [frames.length, rows.length, columns.length],
    spot([panel, row, column]) {
      const numbers = chart.panels[panel];
      const pair = [
        `${direction?.column ?? 'of'} ${chart.x.labels[column]}`,
        `${direction?.row ?? 'and'} ${up.labels[row]}`,
      ];
      return {
        x: frames[panel].left(column + 0.5),
        y: frames[panel].top(row + 0.5),
        lines: describePoint(chart, numbers, row, column, pair).concat(titles[panel]),
        scenario: numbers.status[row][column] === '.' ? undefined : numbers.scenario[row][column],
      };
    },
    pick(x, y) {
      const panel = panelAt(frames, x, y);
      return panel < 0 ? null : [panel, ...cellAt(frames[panel], x, y)];
    },
  };
}

/**
 * The chart in the order of the web, cut down to the zoom and to the rows that are searched for. `rows` and `columns`
 * are the ranks, in that order, of those that are left.
 * @param {Chart} whole
 * @param {Context} context
 */
export function arranged(whole, { system, view }) {
  const up = /** @type {Axis} */ (whole.series);
  const groups = groupsOf(system, view.group);
  const [across, down] = [whole.x, up].map((axis) => upTheWeb(axis, system, groups));
  /** @type {(order: number[], ends: [number, number] | undefined, wanted?: number[]) => number[]} */
  const kept = (order, ends, wanted = []) => {
    const ranks = range(order.length).filter((rank) => !wanted.length || wanted.includes(order[rank]));
    const zoomed = ranks.filter((rank) => !ends || isWithin(rank, ends));
    return zoomed.length ? zoomed : ranks;
  };
  const [columns, rows] = [kept(across, view.zoom?.x), kept(down, view.zoom?.y, found(up.labels, view.find))];
  const chart = withRows(
    withColumns(
      whole,
      columns.map((rank) => across[rank]),
    ),
    rows.map((rank) => down[rank]),
  );
  return { chart, columns, rows };
}

/**
 * @param {Axis} axis
 * @param {Context} context
 * @returns {Side}
 */
function sideOf(axis, { system, view }) {
  const groups = groupsOf(system, view.group);
  const species = speciesAlong(axis);
  const parts = axis.parts?.some(({ block }) => block) ? axis.parts : undefined;
  const titles =
    parts?.map(({ block }) => block) ?? (groups && species ? species.map((one) => groups.of[one].label) : []);
  const starts = range(titles.length).filter((at) => titles[at] !== titles[at - 1]);
  return {
    names: parts?.map(({ name }) => name) ?? axis.labels,
    blocks: starts.map((from, index) => ({ name: titles[from], from, to: starts[index + 1] ?? titles.length })),
  };
}

/**
 * In a large matrix a few strong effects would leave all others white, so its colours end before the strongest.
 * @param {Chart['field']} field
 * @param {(number | null)[]} values
 */
function shade(field, values) {
  const shading = shadingOf(field, values);
  if (!field.diverging || field.logarithmic || field.correlation || values.length < 200) return { shading, clipped: 0 };
  const sizes = Float64Array.from(values.filter(Boolean), (value) => Math.abs(value ?? 0)).sort();
  const limit = sizes[Math.floor(0.98 * sizes.length)];
  if (!(limit < shading.scale.max / 2)) return { shading, clipped: 0 };
  return { shading: { ...shading, scale: linearScale([-limit, limit], { margin: 0 }) }, clipped: shading.scale.max };
}

/**
 * Names the rows to the left and the columns below, and the blocks above and to the right.
 * @param {Drawing} drawing
 * @param {Side} x
 * @param {Side} y
 */
function drawMargins(drawing, x, y) {
  const font = { size: Math.max(x.names.length, y.names.length) > 30 ? 10 : 11 };
  const nameWidth = Math.min(LONGEST_NAME, 0.45 * drawing.width, widest(y.names, font));
  const room = drawing.width - nameWidth - 10 - (y.blocks.length ? BLOCK_TITLE + 4 : 6);
  const side = Math.max(x.names.length, y.names.length);
  const cell = Math.min(LARGEST_CELL, room / x.names.length, Math.max(LARGEST_SIDE / side, SMALLEST_NAMED_CELL + 1));
  const least = y.names.length <= MAX_NAMED_ROWS ? SMALLEST_NAMED_CELL + 1 : 0;
  const rowHeight = drawing.stretch * Math.max(least, Math.min(cell, LARGEST_SIDE / y.names.length));
  const box = {
    x: nameWidth + 10,
    y: drawing.height + (x.blocks.length ? BLOCK_TITLE : 2),
    width: cell * x.names.length,
    height: rowHeight * y.names.length,
  };
  /** @type {Frame} */
  const frame = { box, left: (at) => box.x + at * cell, top: (at) => box.y + at * rowHeight };
  const [right, bottom] = [box.x + box.width, box.y + box.height];

  const named = { x: cell >= NARROWEST_NAMED_CELL, y: rowHeight >= SMALLEST_NAMED_CELL };
  const step = named.y ? 1 : Math.ceil((2 * SMALLEST_NAMED_CELL) / rowHeight);
  y.names.forEach((name, row) => {
    if (row % step) return;
    drawing.text(box.x - 6, frame.top(row + 0.5), name, { ...font, align: 'right', room: nameWidth });
    if (!named.y) drawing.line(box.x - 4, frame.top(row + 0.5), box.x, frame.top(row + 0.5), { stroke: INK });
  });
  const short = widest(x.names, font) + 4 > cell ? shorten(x.names) : x.names;
  const longest = Math.min(LONGEST_NAME, widest(short, font));
  const upright = longest + 4 > cell;
  (named.x ? short : []).forEach((name, column) => {
    if (upright)
      drawing.text(frame.left(column + 0.5), bottom + 5, name, {
        size: Math.min(font.size, Math.floor(cell)),
        align: 'right',
        turn: 90,
        room: longest,
      });
    else drawing.text(frame.left(column + 0.5), bottom + 11, name, { ...font, align: 'center' });
  });

  const paint = { stroke: INK_ON_CELLS, lineWidth: x.blocks.length > 12 ? 0.4 : 1 };
  for (const { name, from, to } of x.blocks) {
    if (from) drawing.line(frame.left(from), box.y, frame.left(from), bottom, paint);
    const title = blockTitle(name, (to - from) * cell);
    drawing.text(frame.left((from + to) / 2), box.y - 9, title, { size: 11, align: 'center' });
  }
  for (const { name, from, to } of y.blocks) {
    if (from) drawing.line(box.x, frame.top(from), right, frame.top(from), paint);
    const title = blockTitle(name, (to - from) * rowHeight);
    drawing.text(right + 9, frame.top((from + to) / 2), title, { size: 11, align: 'center', turn: -90 });
  }
  drawing.rect(box, { stroke: INK });
  drawing.height = bottom + (!named.x ? 8 : upright ? longest + 12 : 24);
  return { frame, named, cell: Math.min(cell, rowHeight) };
}

/**
 * The name, or else its closing number, or else nothing: whichever fits.
 * @param {string} name
 * @param {number} room
 */
const blockTitle = (name, room) =>
  [name, /\d+$/.exec(name)?.[0] ?? ''].find((text) => textWidth(text, { size: 11 }) <= room - 3) ?? '';

/**
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {Grid} values
 * @param {import('./cells.js').Shading} shading
 */
function drawNumbers(drawing, frame, values, { scale, ramp }) {
  const decimals = 2 - Math.floor(Math.log10(scale.max * 1.001));
  if (!(decimals >= 0 && decimals <= 3)) return; // too long for a cell
  values.forEach((cells, row) =>
    cells.forEach((value, column) => {
      if (value === null) return;
      const [red, green, blue] = ramp(fraction(scale, value)).match(/\d+/g)?.map(Number) ?? [];
      const colour = 0.3 * red + 0.59 * green + 0.11 * blue < 125 ? 'rgb(255,255,255)' : INK_ON_CELLS;
      const rounded = value.toFixed(decimals);
      const text = Number(rounded) ? rounded.replace('-', '−') : value ? '≈0' : '0';
      drawing.text(frame.left(column + 0.5), frame.top(row + 0.5), text, { size: 10, align: 'center', colour });
    }),
  );
}
