// A matrix over the populations, with a block for each pair of patches.
import { drawCells, shadingOf } from '../charts/cells.js';
import { INK } from '../charts/colours.js';
import { widest } from '../charts/drawing.js';
import { formatNumber, shorten } from '../charts/format.js';
import { HATCHES } from '../charts/hatching.js';
import { drawColourBar, drawLegend, drawTitle } from '../charts/legend.js';
import { panelAt } from '../charts/panels.js';
import { fraction, linearScale, range } from '../charts/scales.js';
import { populationNames } from './outputs.js';

/** @import { Drawing } from '../charts/drawing.js' */
/** @import { Box } from '../charts/drawing.js' */
/** @import { Detail, Grid } from '../types.js' */

/** @typedef {{name: string, title: string, label: string, values: Grid, kind?: keyof typeof KINDS}} Matrix */

/** How a cell is read: the line under the title, and the words before the column's and the row's population. */
const KINDS = {
  pairs: { subtitle: '', column: 'of', row: 'and' },
  effects: { subtitle: 'Of the column’s population on the row’s', column: 'of', row: 'on' },
  flows: { subtitle: 'From the row’s population to the column’s', column: 'to', row: 'from' },
};
const LARGEST_CELL = 56;
const SMALLEST_NAMED_CELL = 11;
const SMALLEST_NUMBERED_CELL = 32;
const LONGEST_NAME = 90;
const SMALL = { size: 11 };

/**
 * @param {Drawing} drawing
 * @param {Detail} detail
 * @param {Matrix} matrix
 * @returns {import('../charts/Figure.js').Picture}
 */
export function drawMatrix(drawing, detail, { name, title, label, values, kind = 'pairs' }) {
  const count = values.length;
  const words = KINDS[kind];
  // Flows span decades, and most are 0, which stays blank.
  const flows = kind === 'flows';
  const { shading, notes } = flows
    ? { shading: shadingOf({ name, label, diverging: false, logarithmic: true }, values.flat()), notes: [] }
    : shade(name, label, values, detail.species.length);
  drawTitle(drawing, title, words.subtitle);
  drawColourBar(drawing, label, shading);
  if (values.some((row) => row.includes(null))) drawLegend(drawing, [{ label: 'undefined', hatch: HATCHES.o }]);

  const box = drawMargins(drawing, detail);
  const cell = box.width / count;
  /** @type {import('../charts/panels.js').Frame} */
  const frame = { box, left: (at) => box.x + at * cell, top: (at) => box.y + at * cell };
  const edges = range(count + 1);
  drawCells(drawing, frame, { columns: edges, rows: edges }, shading, (row, column) => ({
    value: values[row][column],
    status: flows ? '.' : 'o',
  }));
  for (const edge of range(detail.patches - 1).map((patch) => (patch + 1) * detail.species.length)) {
    const paint = { stroke: INK, lineWidth: Math.min(1.2, box.width / detail.patches / 60) };
    drawing.path(
      [
        [frame.left(edge), box.y],
        [frame.left(edge), box.y + box.height],
      ],
      paint,
    );
    drawing.path(
      [
        [box.x, frame.top(edge)],
        [box.x + box.width, frame.top(edge)],
      ],
      paint,
    );
  }
  drawing.rect(box, { stroke: INK });
  if (cell >= SMALLEST_NUMBERED_CELL && !flows) drawNumbers(drawing, frame, values, shading.scale);

  const names = populationNames(detail);
  return {
    drawing,
    notes,
    lengths: () => [1, count, count],
    spot: ([, row, column]) => ({
      x: frame.left(column + 0.5),
      y: frame.top(row + 0.5),
      lines: [
        `${label}: ${formatNumber(values[row][column])}`,
        `${words.column} ${names[column]}`,
        `${words.row} ${names[row]}`,
      ],
    }),
    pick: (x, y) =>
      panelAt([frame], x, y) < 0 ? null : [0, Math.floor((y - box.y) / cell), Math.floor((x - box.x) / cell)],
  };
}

/**
 * In a large matrix a few strong effects would leave all others white, so its colours end before the strongest.
 * @param {string} name
 * @param {string} label
 * @param {Grid} values
 * @param {number} species
 */
function shade(name, label, values, species) {
  const all = values.flat();
  const shading = shadingOf({ name, label, diverging: true, logarithmic: false }, all);
  const sizes = Float64Array.from(all.filter(Boolean), (value) => Math.abs(value ?? 0)).sort();
  const limit = sizes[Math.floor(0.98 * sizes.length)];
  if (name.endsWith('correlation') || species < 8 || !(limit < shading.scale.max / 2)) return { shading, notes: [] };
  return {
    shading: { ...shading, scale: linearScale([-limit, limit], { margin: 0 }) },
    notes: [`The strongest 2% lie beyond the colours, up to ±${formatNumber(shading.scale.max, 3)}.`],
  };
}

/**
 * Names the patches above and to the right, and the species, if they fit, to the left and below.
 * @param {Drawing} drawing
 * @param {Detail} detail
 * @returns {Box} the room left for the cells
 */
function drawMargins(drawing, { species, patches, patchNames = [] }) {
  const count = species.length * patches;
  const short = shorten(species);
  const nameWidth = Math.min(LONGEST_NAME, widest(species, SMALL)) + 10;
  const room = Math.min(600, drawing.width - 26);
  const named = (room - nameWidth) / count >= SMALLEST_NAMED_CELL;
  const x = named ? nameWidth : 4;
  const side = Math.min(room - x, LARGEST_CELL * count);
  const box = { x, y: drawing.height + (patches > 1 ? 18 : 2), width: side, height: side };

  const block = side / patches;
  const step = Math.ceil((patchNames.length ? 40 : 20) / block);
  for (const patch of range(patches > 1 ? patches : 0).filter((index) => index % step === 0)) {
    const text = patchNames[patch] ?? (block > 50 ? `Patch ${patch + 1}` : `P${patch + 1}`);
    const middle = (patch + 0.5) * block;
    const style = /** @type {const} */ ({ align: 'center', room: patchNames.length ? step * block - 4 : undefined });
    drawing.text(x + middle, box.y - 9, text, style);
    drawing.text(x + side + 10, box.y + middle, text, { ...style, turn: -90 });
  }
  const upright = widest(short, SMALL) > side / count;
  for (const population of range(named ? count : 0)) {
    const [one, middle] = [population % species.length, ((population + 0.5) * side) / count];
    const style = { ...SMALL, room: LONGEST_NAME };
    drawing.text(x - 5, box.y + middle, species[one], { ...style, align: 'right' });
    if (upright) drawing.text(x + middle, box.y + side + 5, short[one], { ...style, align: 'right', turn: 90 });
    else drawing.text(x + middle, box.y + side + 11, short[one], { ...style, align: 'center' });
  }
  drawing.height = box.y + side + (!named ? 4 : upright ? Math.min(LONGEST_NAME, widest(short, SMALL)) + 10 : 22);
  return box;
}

/**
 * @param {Drawing} drawing
 * @param {import('../charts/panels.js').Frame} frame
 * @param {Grid} values
 * @param {import('../charts/scales.js').Scale} scale
 */
function drawNumbers(drawing, frame, values, scale) {
  const decimals = 2 - Math.floor(Math.log10(scale.max * 1.001));
  if (decimals < 0 || decimals > 3) return; // too long for a cell
  values.forEach((cells, row) =>
    cells.forEach((value, column) => {
      if (value === null) return;
      const colour = Math.abs(fraction(scale, value) - 0.5) > 0.37 ? '#fff' : INK;
      const rounded = value.toFixed(decimals);
      const text = Number(rounded) ? rounded.replace('-', '−') : value ? '≈0' : '0';
      drawing.text(frame.left(column + 0.5), frame.top(row + 0.5), text, { size: 10, align: 'center', colour });
    }),
  );
}
