// Where the species of a food web go in a drawing.
import { range } from './scales.js';

/** @type {WeakMap<object, number[]>} every redraw asks for them */
const KNOWN = new WeakMap();

/** Species whose levels differ by less would be in each other's way. */
const SAME_ROW = 0.3;
const PASSES = 8;

/**
 * One more than the mean level of a species' resources, and 1 for those that eat nothing.
 * @param {import('../types.js').Web} web
 */
export function trophicLevels(web) {
  const known = KNOWN.get(web) ?? solveLevels(web);
  KNOWN.set(web, known);
  return known;
}

/** @param {import('../types.js').Web} web */
function solveLevels({ species, links }) {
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
  const levels = trophicLevels(web);
  /** @type {number[][]} */
  const rows = [];
  for (const one of range(web.species).sort((a, b) => levels[a] - levels[b])) {
    const row = rows.at(-1);
    if (row && levels[one] - levels[row[row.length - 1]] < SAME_ROW) row.push(one);
    else rows.push([one]);
  }
  return rows;
}

/**
 * Spreads each row evenly from 0 to 1, with every species near those that it is linked to.
 * @param {import('../types.js').Web} web
 * @param {number[][]} rows
 * @returns {number[]} by species
 */
export function spreadRows({ species, links }, rows) {
  /** @type {number[][]} */
  const partners = range(species).map(() => []);
  for (const [resource, consumer] of links.filter(([from, to]) => from !== to)) {
    partners[resource].push(consumer);
    partners[consumer].push(resource);
  }
  const across = Array(species).fill(0.5);
  /** @param {number[]} row */
  const spread = (row) => row.forEach((one, order) => (across[one] = (order + 0.5) / row.length));
  rows.forEach(spread);
  for (let pass = 0; pass < PASSES; pass++) {
    for (const row of rows) {
      // The unlinked go to the end.
      const pull = partners.map((all) =>
        all.length ? all.reduce((sum, other) => sum + across[other], 0) / all.length : 2,
      );
      spread(row.toSorted((a, b) => pull[a] - pull[b]));
    }
  }
  return across;
}
