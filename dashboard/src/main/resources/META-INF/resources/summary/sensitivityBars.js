// Ranked bars of the variance that each variable explains, with their intervals.
import { INK } from '../charts/colours.js';
import { LAYER, widest } from '../charts/drawing.js';
import { formatNumber } from '../charts/format.js';
import { drawLegend, drawTitle } from '../charts/legend.js';
import { drawPanels, drawZero, panelAt } from '../charts/panels.js';
import { bandScale, linearScale } from '../charts/scales.js';

/** @import { Recipe } from '../charts/code/recipe.js' */
/** @import { Drawing } from '../charts/drawing.js' */
/** @import { Sensitivity } from './types.js' */

/**
 * @typedef {object} Bars
 * @property {string} title
 * @property {string} subtitle
 * @property {Sensitivity} sensitivity
 * @property {string[]} labels of its variables, in their ranking
 */

const INDICES = /** @type {const} */ ([
  { key: 'total', label: 'Total: with its interactions', colour: '#4a98cc' },
  { key: 'first', label: 'First order: alone', colour: '#e6a532' },
]);
const BAR = 12;
const FILLED = 0.72;
const CAP = 3;
const NAME_LINE = 15;
const WIDEST_BESIDE = 180;

/** @param {Sensitivity} sensitivity */
const indicesOf = ({ basis }) => INDICES.filter(({ key }) => basis === 'all' || key === 'first');

/** @param {Sensitivity} sensitivity */
const axisTitle = ({ basis }) => `Share of the variance${basis === 'ok' ? ' among ok scenarios' : ''}`;

/**
 * @param {Drawing} drawing
 * @param {Bars} bars
 * @returns {import('../charts/Figure.js').Picture}
 */
export function drawSensitivity(drawing, bars) {
  const { sensitivity, labels } = bars;
  const { ranked } = sensitivity;
  const indices = indicesOf(sensitivity);
  drawTitle(drawing, bars.title, bars.subtitle);
  drawLegend(drawing, indices);
  // Long names stand above their bars, where they have the whole width.
  const above = widest(labels) > Math.min(WIDEST_BESIDE, drawing.width / 3);
  const room = above ? NAME_LINE : 0;
  const [frame] = drawPanels(drawing, {
    x: linearScale([0, ...ranked.flatMap((row) => indices.flatMap(({ key }) => row[key]))]),
    y: bandScale(labels.map((label) => (above ? '' : label)).reverse()),
    xLabel: axisTitle(sensitivity),
    yLabel: '',
    height: Math.max(90, ranked.length * (room + (indices.length + 1) * BAR)),
  });
  drawZero(drawing, frame, 'x');

  const band = frame.box.height / ranked.length;
  const thickness = Math.min(2 * BAR, (FILLED * (band - room)) / indices.length);
  /** @param {number} rank */
  const middle = (rank) => frame.top(ranked.length - 1 - rank) + room / 2;
  if (above) {
    const x = frame.left(0) + 4;
    labels.forEach((label, rank) => {
      const y = middle(rank) - (indices.length * thickness + room) / 2;
      drawing.text(x, y, label, { size: 11, room: frame.box.x + frame.box.width - x });
    });
  }
  const marks = ranked.flatMap((row, rank) =>
    indices.map(({ key, label, colour }, order) => ({
      estimate: row[key],
      y: middle(rank) + (order - (indices.length - 1) / 2) * thickness,
      colour,
      lines: [labels[rank], `${label.replace(/:.*/, '')}: ${formatNumber(row[key][0], 3)}`],
    })),
  );
  for (const { estimate, y, colour } of marks) {
    const [zero, end] = [frame.left(0), frame.left(estimate[0] ?? 0)];
    const box = { x: Math.min(zero, end), y: y - thickness / 2, width: Math.abs(end - zero), height: thickness - 1 };
    drawing.rect(box, { fill: colour }, LAYER.data);
    if (estimate[1] !== null && estimate[2] !== null)
      drawInterval(drawing, frame.left(estimate[1]), frame.left(estimate[2]), y - 0.5);
  }

  return {
    drawing,
    lengths: () => [1, marks.length, 1],
    spot([, mark]) {
      const { estimate, y, lines } = marks[mark];
      const [value, low, high] = estimate;
      const interval = low === null ? '' : `95% interval: ${formatNumber(low, 3)} to ${formatNumber(high, 3)}`;
      return { x: frame.left(value ?? 0), y, lines: [...lines, interval] };
    },
    pick: (x, y) =>
      panelAt([frame], x, y) < 0 ? null : [0, Math.floor(((y - frame.box.y) / band) * indices.length), 0],
    recipe: () => sensitivityRecipe(bars),
  };
}

/**
 * @param {Drawing} drawing
 * @param {number} left
 * @param {number} right
 * @param {number} y
 */
function drawInterval(drawing, left, right, y) {
  const cap = (/** @type {number} */ x) => [0, -CAP, CAP, 0].map((offset) => [x, y + offset]);
  drawing.path([...cap(left), ...cap(right)], { stroke: INK, lineWidth: 1 });
}

/**
 * @param {Bars} bars
 * @returns {Recipe}
 */
export function sensitivityRecipe({ title, subtitle, sensitivity, labels }) {
  const indices = indicesOf(sensitivity).reverse();
  const rows = sensitivity.ranked.flatMap((row, rank) =>
    indices.map(({ key, label }) => [labels[rank], label, ...row[key]]),
  );
  return {
    table: { columns: ['variable', 'index', 'share', 'low', 'high'], rows },
    layers: [
      { geom: 'col', aes: { x: 'share', y: 'variable', fill: 'index' }, dodge: 0.9 },
      { geom: 'linerange', aes: { xmin: 'low', xmax: 'high', y: 'variable', group: 'index' }, dodge: 0.9 },
    ],
    levels: { variable: [...labels].reverse(), index: indices.map(({ label }) => label) },
    scales: {
      x: { title: axisTitle(sensitivity) },
      y: { title: '' },
      fill: { title: '', values: indices.map(({ colour }) => colour) },
    },
    title,
    subtitle,
  };
}
