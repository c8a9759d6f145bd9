// The biomass of each species, stacked by trophic level, in a panel for each patch.
import { speciesColour } from '../charts/colours.js';
import { LAYER } from '../charts/drawing.js';
import { formatNumber } from '../charts/format.js';
import { drawTitle } from '../charts/legend.js';
import { drawPanels, panelAt } from '../charts/panels.js';
import { bandScale, extent, range } from '../charts/scales.js';
import { trophicLevels } from '../charts/webLayout.js';
import { patchNames } from './outputs.js';

/** @import { Drawing } from '../charts/drawing.js' */

/** Over a wider range than this, the rarest species would have no bar on a linear scale. */
const WIDEST_LINEAR_RANGE = 100;
const ROOM_FOR_A_NUMBER = 54;

/**
 * @param {Drawing} drawing
 * @param {import('../types.js').Detail} detail
 * @param {(number | null)[]} biomass
 * @param {import('../types.js').Web | null} web
 * @returns {import('../charts/Figure.js').Picture}
 */
export function drawPyramid(drawing, detail, biomass, web) {
  const count = detail.species.length;
  const levels = web ? trophicLevels(web) : range(count);
  const order = range(count).sort((a, b) => levels[a] - levels[b]);
  const patches = patchNames(detail);
  const [least, most] = extent(biomass.map((value) => (value !== null && value > 0 ? value : null))) ?? [1, 1];
  const logarithmic = most / least > WIDEST_LINEAR_RANGE;
  const floor = Math.ceil(Math.log10(least) - 1.3);
  /** @param {number} value */
  const share = (value) => (logarithmic ? (Math.log10(value) - floor) / (Math.log10(most) - floor) : value / most);

  drawTitle(
    drawing,
    'Biomass at equilibrium',
    logarithmic ? `Widths are logarithmic, from ${formatNumber(10 ** floor)}` : '',
  );
  const row = count <= 6 ? 48 : 30;
  const frames = drawPanels(drawing, {
    x: { min: -1, max: 1, place: Number, ticks: () => [] },
    y: bandScale(order.map((one) => detail.species[one])),
    xLabel: '',
    yLabel: '',
    columns: detail.patches > 1 ? patches : undefined,
    height: row * count,
    narrowest: 140,
  });
  /** @type {(patch: number, rank: number) => number | null} */
  const valueAt = (patch, rank) => biomass[patch * count + order[rank]];

  /** @param {import('../charts/drawing.js').Box} box */
  const middleOf = (box) => box.x + (box.width - ROOM_FOR_A_NUMBER) / 2;
  frames.forEach(({ box, top }, patch) =>
    order.forEach((one, rank) => {
      const value = valueAt(patch, rank);
      const half = value !== null && value > 0 ? share(value) * (middleOf(box) - box.x - 5) : 0;
      const bar = { x: middleOf(box) - half, y: top(rank + 0.42), width: 2 * half, height: top(0) - top(0.84) };
      drawing.rect(bar, { fill: speciesColour(one) }, LAYER.data);
      drawing.number(box.x + box.width - 4, top(rank), formatNumber(value, 3), { size: 11, align: 'right' });
    }),
  );

  return {
    drawing,
    upward: true,
    recipe: () => ({
      table: {
        columns: ['patch', 'species', 'biomass'],
        rows: patches.flatMap((name, patch) =>
          order.map((one, rank) => [name, detail.species[one], valueAt(patch, rank)]),
        ),
      },
      layers: [
        {
          geom: logarithmic ? 'point' : 'col',
          aes: { x: 'biomass', y: 'species', [logarithmic ? 'colour' : 'fill']: 'species' },
        },
      ],
      scales: {
        x: { title: 'Biomass', log: logarithmic },
        y: { title: '' },
        [logarithmic ? 'colour' : 'fill']: { values: order.map(speciesColour), hidden: true },
      },
      facets: patches.length > 1 ? ['patch'] : [],
      title: 'Biomass at equilibrium',
    }),
    lengths: () => [1, count, frames.length],
    spot: ([, rank, patch]) => ({
      x: middleOf(frames[patch].box),
      y: frames[patch].top(rank),
      lines: [`Biomass: ${formatNumber(valueAt(patch, rank))}`, detail.species[order[rank]], patches[patch]],
    }),
    pick(x, y) {
      const patch = panelAt(frames, x, y);
      return patch < 0
        ? null
        : [0, Math.floor((count * (frames[patch].top(-0.5) - y)) / frames[patch].box.height), patch];
    },
  };
}
