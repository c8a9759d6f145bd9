// Each pair of species as a point: its net effect within a patch against its net effect between patches.
import { otherColour } from '../charts/colours.js';
import { formatNumber } from '../charts/format.js';
import { drawLegend, drawTitle } from '../charts/legend.js';
import { drawPanels, drawZero, panelAt } from '../charts/panels.js';
import { linearScale } from '../charts/scales.js';
import { effectPairs } from './outputs.js';

/** @import { Drawing } from '../charts/drawing.js' */
const TITLE = 'Net effects within and between patches';
const LABELS = { xLabel: 'Net effect within a patch', yLabel: 'Net effect between patches' };
/** @type {import('../charts/code/recipe.js').Layer[]} */
const LAYERS = [
  { geom: 'hline', set: { yintercept: 0, colour: 'grey60' } },
  { geom: 'vline', set: { xintercept: 0, colour: 'grey60' } },
  { geom: 'point', aes: { x: 'within', y: 'between', colour: 'kind' } },
];
const KINDS = [
  { label: 'on another species', colour: otherColour(0), symbol: 'circle', size: 6, opacity: 0.55 },
  { label: 'on its own species', colour: otherColour(1), symbol: 'triangle', size: 9, opacity: 1 },
];

/**
 * @param {Drawing} drawing
 * @param {import('../types.js').Detail} detail
 * @param {import('../types.js').Grid} effects
 * @returns {import('../charts/Figure.js').Picture}
 */
export function drawPairs(drawing, { species, patches }, effects) {
  const pairs = effectPairs(effects, species.length, patches)
    .filter(({ within, between }) => Number.isFinite(within + between))
    .sort((a, b) => a.within - b.within);
  const groups = [false, true].map((own) => pairs.filter(({ cause, affected }) => (cause === affected) === own));
  const x = linearScale([0, ...pairs.map(({ within }) => within)]);
  const y = linearScale([0, ...pairs.map(({ between }) => between)]);

  drawTitle(drawing, TITLE, 'A point for each pair of species; means over the patches');
  drawLegend(drawing, KINDS);
  const [frame] = drawPanels(drawing, {
    x,
    y,
    ...LABELS,
    aspect: 0.85,
  });
  drawZero(drawing, frame, 'x');
  drawZero(drawing, frame, 'y');
  const series = KINDS.map(({ colour, symbol, size, opacity }, kind) => ({
    type: 'scatter',
    data: groups[kind].map(({ within, between }) => [within, between]),
    symbol,
    symbolSize: size,
    progressive: 0,
    itemStyle: { color: colour, opacity },
  }));
  drawing.plot(frame.box, x, y, series);

  return {
    drawing,
    recipe: () => ({
      table: {
        columns: ['cause', 'affected', 'kind', 'within', 'between'],
        rows: pairs.map(({ cause, affected, within, between }) => [
          species[cause],
          species[affected],
          KINDS[Number(cause === affected)].label,
          within,
          between,
        ]),
      },
      levels: { kind: KINDS.map(({ label }) => label) },
      layers: LAYERS,
      scales: {
        x: { title: LABELS.xLabel },
        y: { title: LABELS.yLabel },
        colour: { title: '', values: KINDS.map(({ colour }) => colour) },
      },
      title: TITLE,
    }),
    lengths: () => [1, 1, pairs.length],
    spot([, , index]) {
      const { cause, affected, within, between } = pairs[index];
      return {
        x: frame.left(within),
        y: frame.top(between),
        lines: [
          `${species[cause]} on ${species[affected]}`,
          `within: ${formatNumber(within)}`,
          `between: ${formatNumber(between)}`,
        ],
      };
    },
    pick(left, top) {
      if (panelAt([frame], left, top) < 0) return null;
      const distances = pairs.map(({ within, between }) =>
        Math.hypot(frame.left(within) - left, frame.top(between) - top),
      );
      return [0, 0, distances.reduce((best, distance, index) => (distance < distances[best] ? index : best), 0)];
    },
  };
}
