// Where the species of a food web and the patches of a landscape go in a drawing.
import { range } from './scales.js';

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
 * Points in the unit square: a row for two patches, a lattice if the links form one, and otherwise a circle.
 * @param {import('../types.js').Landscape} landscape
 */
export function patchPlaces({ patches, links }) {
  if (patches <= 2) return range(patches).map((patch) => [patches === 1 ? 0.5 : 0.15 + 0.7 * patch, 0.5]);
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
