// The recipe of a food web: a row for each species, then one for each link.
import { freeColumn } from './chartTable.js';
import { shadingScale } from './shadingScale.js';

/** @import { Recipe } from './recipe.js' */

/**
 * @param {import('../web.js').Content} content
 * @param {object} layout
 * @param {string[]} layout.names
 * @param {[number, number][]} layout.links
 * @param {number[]} layout.levels
 * @param {number[]} layout.across
 * @param {import('../species.js').Groups | null} layout.groups
 * @param {boolean} layout.upright whether the names are
 * @param {boolean} [layout.logSize]
 * @returns {Recipe}
 */
export function webRecipe(
  { title, subtitle, size, colour },
  { names, links, levels, across, groups, upright, logSize },
) {
  const channels = [size, colour?.field.name === size?.field.name ? undefined : colour].filter(
    (one) => one !== undefined,
  );
  const columns = [
    'kind',
    'species',
    'x',
    'trophic_level',
    'consumer',
    'consumer_x',
    'consumer_level',
    ...channels.map(({ field }) => field.name),
  ];
  const group = groups ? freeColumn(columns, groups.name) : undefined;
  const signed = size?.values.some((value) => value !== null && value < 0);
  const extra = [...(group ? [group] : []), ...(signed ? ['magnitude'] : [])];
  const species = names.map((name, one) => [
    levels[one] === 1 ? 'producer' : 'consumer',
    name,
    across[one],
    levels[one],
    null,
    null,
    null,
    ...channels.map(({ values }) => values[one]),
    ...(groups ? [groups.of[one].label] : []),
    ...(signed ? [size?.values[one] == null ? null : Math.abs(size.values[one])] : []),
  ]);
  const blanks = [...channels, ...extra].map(() => null);
  const arrows = links.map(([from, to]) => [
    'link',
    names[from],
    across[from],
    levels[from],
    names[to],
    across[to],
    levels[to],
    ...blanks,
  ]);
  const place = { x: 'x', y: 'trophic_level' };
  const margin = upright ? 0 : 0.1;
  const widest = Math.max(levels.filter((level) => level === 1).length, levels.filter((level) => level > 1).length);
  const top = Math.max(...levels);
  /** @type {(kind: string, side: number) => import('./recipe.js').Layer} */
  const text = (kind, side) => ({
    geom: 'text',
    aes: { ...place, label: 'species' },
    where: { kind },
    set: upright ? { angle: 90, hjust: side > 0 ? 0 : 1, nudge_y: 0.08 * side, size: 2.3 } : { nudge_y: -0.2, size: 3 },
  });
  return {
    table: { columns: [...columns, ...extra], rows: [...species, ...arrows] },
    levels: groups && group ? { [group]: groups.all.map(({ label }) => label) } : {},
    layers: [
      {
        geom: 'segment',
        aes: { ...place, xend: 'consumer_x', yend: 'consumer_level' },
        where: { kind: 'link' },
        set: { colour: 'grey40', alpha: upright ? 0.25 : 0.7 },
      },
      {
        geom: 'point',
        aes: { ...place, size: signed ? 'magnitude' : size?.field.name, fill: colour?.field.name ?? group },
        where: { kind: ['producer', 'consumer'] },
        set: { shape: 21, ...(size ? {} : { size: 3 }), ...(colour || group ? {} : { fill: 'grey80' }) },
      },
      text('producer', -1),
      text('consumer', 1),
    ],
    scales: {
      x: { hidden: true, limits: [Math.min(...across) - margin, Math.max(...across) + margin] },
      y: {
        title: 'Trophic level',
        breaks: Array.from({ length: Math.floor(top) }, (_, at) => at + 1),
        limits: upright ? [-0.2, top + 0.8] : [0.7, top + 0.2],
      },
      size: { title: size?.field.label, ...(logSize ? { log: true, range: [1, 5] } : {}) },
      fill: colour
        ? shadingScale(colour.field, [...colour.values, ...(colour.range ?? [])])
        : { title: groups?.name, values: groups?.all.map((one) => one.colour) },
    },
    page: upright ? { width: Math.max(170, 50 + 3 * widest), height: 190 } : undefined,
    title,
    subtitle,
  };
}
