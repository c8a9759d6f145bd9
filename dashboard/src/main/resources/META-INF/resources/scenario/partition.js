// What each source of noise adds to the correlation of a species between two patches.
import { speciesColour } from '../charts/colours.js';
import { LAYER } from '../charts/drawing.js';
import { formatNumber } from '../charts/format.js';
import { drawLegend, drawTitle } from '../charts/legend.js';
import { drawPanels, drawZero, panelAt } from '../charts/panels.js';
import { bandScale, linearScale } from '../charts/scales.js';
import { contributions } from './outputs.js';

/** @import { Drawing } from '../charts/drawing.js' */
/** @import { Detail, Grid } from '../types.js' */

const PARTS = ['ρ, correlation', 'M2, share transmitted', 'M3, relative variance', 'Contribution, ρ · M2 · M3'];
const FILLED = 0.8;

/**
 * @param {Drawing} drawing
 * @param {Detail} detail
 * @param {{rho: Grid, m2: Grid, m3: Grid}} partition
 * @param {number[]} species those to show
 * @returns {import('../charts/Figure.js').Picture}
 */
export function drawPartition(drawing, detail, partition, species) {
  const rows = [...detail.sources, 'All sources'];
  const bySpecies = species.map((one) => {
    const { rho, m2, m3, product, total } = contributions(partition, one);
    return [rho, m2, m3, [...product, total]];
  });
  const [first, second] = detail.partition.map((patch) => detail.patchNames?.[patch] ?? patch + 1);
  drawTitle(
    drawing,
    'Synchrony by source of noise',
    `The contributions add up to the correlation between patches ${first} and ${second}`,
  );
  drawLegend(
    drawing,
    species.map((one) => ({ label: detail.species[one], colour: speciesColour(one) })),
  );
  const rowHeight = Math.max(18, 9 * species.length + 8);
  const frames = drawPanels(drawing, {
    x: PARTS.map((_, part) =>
      linearScale([part % 3 ? 0 : -1, 1, ...bySpecies.flatMap((parts) => parts[part])], { margin: 0.06 }),
    ),
    y: bandScale([...rows].reverse()),
    xLabel: '',
    yLabel: '',
    columns: PARTS,
    height: rowHeight * rows.length,
    narrowest: 180,
  });

  const thickness = (FILLED * rowHeight * drawing.stretch) / species.length;
  /** @type {(part: number, row: number, order: number) => number} */
  const middle = (part, row, order) =>
    frames[part].top(rows.length - 1 - row) + (order - (species.length - 1) / 2) * thickness;
  frames.forEach((frame, part) => {
    drawZero(drawing, frame, 'x');
    bySpecies.forEach((parts, order) =>
      parts[part].forEach((value, row) => {
        const [zero, end] = [frame.left(0), frame.left(value ?? 0)];
        const bar = {
          x: Math.min(zero, end),
          y: middle(part, row, order) - thickness / 2,
          width: Math.abs(end - zero),
          height: thickness - 1,
        };
        drawing.rect(bar, { fill: speciesColour(species[order]) }, LAYER.data);
      }),
    );
  });

  const gaps = bySpecies.flat(2).includes(null);
  return {
    drawing,
    notes: gaps ? ['A term is undefined, and has no bar, where the source does not reach the species.'] : [],
    recipe: () => ({
      table: {
        columns: ['term', 'source', 'species', 'value'],
        rows: bySpecies.flatMap((parts, order) =>
          parts.flatMap((values, part) =>
            values.map((value, row) => [PARTS[part], rows[row], detail.species[species[order]], value]),
          ),
        ),
      },
      levels: { source: rows.toReversed() },
      layers: [{ geom: 'col', aes: { x: 'value', y: 'source', fill: 'species' }, dodge: FILLED }],
      scales: { x: { title: '' }, y: { title: '' }, fill: { title: 'Species', values: species.map(speciesColour) } },
      facets: ['term'],
      free: 'x',
      title: 'Synchrony by source of noise',
    }),
    lengths: () => [1, rows.length * species.length, PARTS.length],
    spot([, bar, part]) {
      const [row, order] = [Math.floor(bar / species.length), bar % species.length];
      const value = bySpecies[order][part][row];
      return {
        x: frames[part].left(value ?? 0),
        y: middle(part, row, order),
        lines: [`${PARTS[part]}: ${formatNumber(value)}`, detail.species[species[order]], rows[row]],
      };
    },
    pick(x, y) {
      const part = panelAt(frames, x, y);
      return part < 0 ? null : [0, Math.floor(((y - frames[part].box.y) / rowHeight) * species.length), part];
    },
  };
}
