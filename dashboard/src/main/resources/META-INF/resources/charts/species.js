// How charts order, group and find species.
import { otherColour, sequentialLine } from './colours.js';
import { isDimension } from './format.js';
import { range } from './scales.js';
import { trophicLevels } from './webLayout.js';

/** @import { Axis, Outline, System } from '../types.js' */

/** @typedef {{label: string, colour: string}} Group */
/** @typedef {{name: string, all: Group[], of: Group[]}} Groups `of` is by species, and `all` runs up the web */

export const BY_LEVEL = 'Trophic level';

/** Beyond as many groups as there are colours, the smallest are taken together. */
const MAX_GROUPS = 12;

/**
 * What holds for every scenario of a sweep.
 * @param {Outline} outline
 * @returns {System}
 */
export function sharedSystem({ species, groups, web, landscape }) {
  return {
    species,
    groups,
    web: web?.varies || web?.random ? null : web,
    landscape: landscape?.varies ? null : landscape,
  };
}

/**
 * The species at each position of an axis, or null if it runs over something else.
 * @param {Axis | null} axis
 */
export function speciesAlong(axis) {
  if (axis?.parts) return axis.parts.map(({ species }) => species);
  return axis && isDimension(axis, 'species', 'other_species') ? axis.indices : null;
}

/**
 * The names of the ways to group the species.
 * @param {System} system
 */
export const groupingsOf = ({ web, groups }) => [
  ...new Set([...(web?.links.length ? [BY_LEVEL] : []), ...groups.map(({ name }) => name)]),
];

/**
 * @param {System} system
 * @param {string | undefined} name
 * @returns {Groups | null}
 */
export function groupsOf(system, name) {
  if (!name || !groupingsOf(system).includes(name)) return null;
  const levels = heightsOf(system);
  const column = system.groups.find((grouping) => grouping.name === name);
  const labels = column
    ? withFewValues(column.values.map((value) => value || 'not given'))
    : levels.map((level) => `Level ${Math.round(level)}`);
  /** @param {string} label */
  const height = (label) => mean(levels.filter((_, one) => labels[one] === label));
  const all = [...new Set(labels)]
    .sort((a, b) => height(a) - height(b))
    .map((label, index, { length }) => ({
      label,
      colour: column ? otherColour(index) : sequentialLine(1 - index / Math.max(1, length - 1)),
    }));
  const rounded = !column && levels.some((level) => Math.abs(level - Math.round(level)) > 1e-6);
  return {
    name: rounded ? `${name}, rounded` : name,
    all,
    of: labels.map((label) => all[all.findIndex((group) => group.label === label)]),
  };
}

/**
 * @param {Groups | null} groups
 * @param {Partial<import('./legend.js').Key>} look
 * @returns {import('./legend.js').Key[]}
 */
export const groupKeys = (groups, look) =>
  groups ? [{ label: `${groups.name}:` }, ...groups.all.map((group) => ({ ...group, ...look }))] : [];

/** @param {number[]} numbers */
const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

/** @param {string[]} labels */
function withFewValues(labels) {
  const bySize = [...new Set(labels)]
    .map((label) => ({ label, size: labels.filter((other) => other === label).length }))
    .sort((a, b) => b.size - a.size);
  if (bySize.length <= MAX_GROUPS) return labels;
  const kept = bySize.slice(0, MAX_GROUPS - 1).map(({ label }) => label);
  return labels.map((label) => (kept.includes(label) ? label : `${bySize.length - kept.length} smaller groups`));
}

/**
 * Trophic levels, or all 1 where the web is not known.
 * @param {System} system
 */
const heightsOf = ({ web, species }) => (web ? trophicLevels(web) : species.map(() => 1));

/**
 * The positions of an axis from the bottom of the web up, group by group. Populations stay in their blocks.
 * @param {Axis} axis
 * @param {System} system
 * @param {Groups | null} groups
 */
export function upTheWeb(axis, system, groups) {
  const positions = range(axis.labels.length);
  const species = speciesAlong(axis);
  if (!species) return positions;
  const levels = heightsOf(system);
  const blocks = [...new Set(axis.parts?.map(({ block }) => block))];
  const keys = species.map((one, at) => [
    blocks.indexOf(axis.parts?.[at].block ?? ''),
    groups?.all.indexOf(groups.of[one]) ?? 0,
    levels[one] ?? 1,
  ]);
  return positions.sort((a, b) => keys[a].map((key, level) => key - keys[b][level]).find(Boolean) ?? 0);
}

/**
 * The positions of the names that a search finds. It may list several between commas, and a whole name finds only itself.
 * @param {string[]} names
 * @param {string | undefined} search
 */
export function found(names, search = '') {
  const plain = names.map((name) => name.toLowerCase());
  const whole = search.trim().toLowerCase();
  const terms = plain.includes(whole)
    ? [whole]
    : whole
        .split(',')
        .map((term) => term.trim())
        .filter(Boolean);
  const exact = terms.filter((term) => plain.includes(term));
  return range(names.length).filter((at) =>
    terms.some((term) => (exact.includes(term) ? plain[at] === term : plain[at].includes(term))),
  );
}
