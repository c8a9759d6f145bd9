// Where the species of a food web and the patches of a landscape go in a drawing.
import { extent, range } from './scales.js';

/**
 * One more than the mean level of a species' resources, and 1 for those that eat nothing.
 * @param {import('../types.js').Web} web
 */
export function trophicLevels({ species, links }) {
  /** @type {number[][]} */
  const diets = range(species).map(() => []);
  for (const [resource, consumer] of links) if (resource !== consumer) diets[consumer].push(resource);
  const levels = diets.map(() => 1);
  // Loops converge geometrically; the cap holds one that nothing feeds.
  for (let pass = 0; pass < 100; pass++) {
    diets.forEach((diet, consumer) => {
      const below = diet.reduce((sum, resource) => sum + levels[resource], 0) / (diet.length || 1);
      levels[consumer] = Math.min(species, 1 + below);
    });
  }
  return levels;
}

/**
 * The species in rows, from the producers up.
 * @param {import('../types.js').Web} web
 */
export function trophicRows(web) {
  const steps = trophicLevels(web).map((level) => Math.round(2 * level));
  return [...new Set(steps)]
    .sort((a, b) => a - b)
    .map((step) => range(web.species).filter((one) => steps[one] === step));
}

/**
 * Points in the unit square: a map if there are coordinates, a row for two patches, a river or a lattice if the links
 * form one, and otherwise a circle.
 * @param {import('../types.js').Landscape} landscape
 */
export function patchPlaces({ patches, links, places, directed }) {
  if (places) return onMap(places);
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
 * North is up, and both directions have one scale.
 * @param {number[][]} places
 */
function onMap(places) {
  const [[west, east], [south, north]] = [0, 1].map((axis) => extent(places.map((place) => place[axis])) ?? [0, 0]);
  const span = Math.max(east - west, north - south) || 1;
  return places.map(([x, y]) => [0.5 + (x - (west + east) / 2) / span, 0.5 - (y - (south + north) / 2) / span]);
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
