// Where the patches of a landscape go in a drawing.
import { extent, linearScale, range } from './scales.js';

/** @import { Scale } from './scales.js' */

/** A map is never flatter or taller than this, in height over width. */
const SHAPES = { least: 0.4, most: 1.3 };
const MARGIN = 0.09;

/**
 * The scales of a map on which a step east is as long as a step north, and the shape of its panel.
 * @param {import('../types.js').Landscape} landscape
 * @param {import('./Figure.js').Zoom | null | undefined} zoom
 * @returns {{places: number[][], x: Scale, y: Scale, shape: number}}
 */
export function mapLayout(landscape, zoom) {
  const places = landscape.places ?? schematicPlaces(landscape).map(([x, y]) => [x, 1 - y]);
  const [across, up] = [zoom?.x, zoom?.y].map(
    (ends, axis) => ends ?? extent(places.map((place) => place[axis])) ?? [0, 0],
  );
  const middle = [across, up].map(([low, high]) => (low + high) / 2);
  // Away from the equator a degree of longitude is shorter.
  const narrowing = landscape.geographic ? Math.max(0.02, Math.cos((middle[1] * Math.PI) / 180)) : 1;
  const spans = [narrowing * (across[1] - across[0]), up[1] - up[0]];
  const margin = zoom ? 0 : 2 * MARGIN * (Math.max(...spans) || 1);
  const width = Math.max(spans[0] + margin, (spans[1] + margin) / SHAPES.most) || 1;
  const height = Math.max(spans[1] + margin, width * SHAPES.least);
  const [x, y] = [width / narrowing, height].map((span, axis) => {
    const [min, max] = [middle[axis] - span / 2, middle[axis] + span / 2];
    const scale = linearScale([min, max], { margin: 0 });
    return { ...scale, min, max, ticks: landscape.places ? scale.ticks : () => [] };
  });
  return { places, x, y, shape: height / width };
}

/**
 * For patches without coordinates, points in the unit square, with y running down: a row for two patches, a river or a
 * lattice if the links form one, and otherwise a circle.
 * @param {import('../types.js').Landscape} landscape
 */
export function schematicPlaces({ patches, links, directed }) {
  if (patches <= 2) return range(patches).map((patch) => [patches === 1 ? 0.5 : 0.15 + 0.7 * patch, 0.5]);
  const river = directed && asRiver(patches, links);
  if (river) return river;
  const columns = links.reduce((most, [a, b]) => Math.max(most, Math.abs(a - b)), 0);
  const rows = patches / columns;
  const isLattice = links.every(
    ([a, b]) => Math.abs(a - b) === columns || (Math.abs(a - b) === 1 && Math.max(a, b) % columns),
  );
  if (isLattice && columns > 1 && rows > 1 && Number.isInteger(rows)) {
    return range(patches).map((patch) => [(patch % columns) / (columns - 1), Math.floor(patch / columns) / (rows - 1)]);
  }
  const angles = range(patches).map((patch) => (2 * Math.PI * patch) / patches);
  return angles.map((angle) => [0.5 + Math.sin(angle) / 2, 0.5 - Math.cos(angle) / 2]);
}

/**
 * The outlets at the bottom, and each reach amid its sources. Null unless the links only ever join.
 * @param {number} patches
 * @param {[number, number][]} links
 */
function asRiver(patches, links) {
  const drained = new Set(links.map(([from]) => from));
  if (drained.size < links.length) return null;
  /** @type {Map<number, number[]>} */
  const found = new Map();
  let sources = 0;
  /** @type {(reach: number, height: number) => number} */
  const place = (reach, height) => {
    const above = links.filter(([, to]) => to === reach).map(([from]) => place(from, height + 1));
    const across = above.length ? (above[0] + above[above.length - 1]) / 2 : sources++;
    found.set(reach, [across, height]);
    return across;
  };
  for (const outlet of range(patches).filter((reach) => !drained.has(reach))) place(outlet, 0);
  if (found.size < patches) return null;
  const highest = Math.max(1, ...[...found.values()].map(([, height]) => height));
  return [...found]
    .sort(([a], [b]) => a - b)
    .map(([, [across, height]]) => [sources > 1 ? across / (sources - 1) : 0.5, 1 - height / highest]);
}
