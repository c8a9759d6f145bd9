// The colours of a chart's series, and the legend that explains them.
import { FAINT, levelStyle, MAX_COLOURS, MUTED, otherColour } from './colours.js';
import { plural } from './format.js';
import { describeFixed } from './reading.js';
import { found, groupsOf, speciesAlong } from './species.js';

/** @import { Chart } from '../types.js' */
/** @import { Context } from './kinds.js' */
/** @import { Key } from './legend.js' */
/** @import { Level, Trace } from './traces.js' */

/** @param {Chart} chart */
export const hasManySeries = ({ series }) => Boolean(series && !series.numeric && series.labels.length > MAX_COLOURS);

/**
 * A legend cannot tell dozens of series apart. They take the colours of their groups, or else one for all, and those
 * that are searched for get their own.
 * @param {Chart} chart
 * @param {Level[]} levels those of the chart, then any that only an overlay has
 * @param {Context} context
 * @returns {{keys: Level[], styleOf: (trace: Level) => Level}}
 */
export function seriesStyles(chart, levels, { system, view }) {
  if (!hasManySeries(chart)) return { keys: levels.filter(({ label }) => label), styleOf: (level) => level };
  const { symbol } = levelStyle(null, 0);
  const species = speciesAlong(chart.series);
  const groups = species && groupsOf(system, view.group);
  const picked = found(
    levels.map(({ label }) => label),
    view.find,
  ).slice(0, MAX_COLOURS);
  const name = picked.length ? 'The others' : `${chart.series?.label}: ${plural(levels.length, 'curve')}`;
  const rest = { label: name, colour: picked.length ? FAINT : MUTED, symbol, faded: true };
  const byGroup = new Map(groups?.all.map((group) => [group, { ...group, symbol, faded: true }]));
  const own = picked.map((at, rank) => ({ label: levels[at].label, colour: otherColour(rank), symbol }));
  const styles = new Map(
    levels.map(({ label }, at) => {
      const group = !picked.length && groups && species && byGroup.get(groups.of[species[at]]);
      return [label, own[picked.indexOf(at)] ?? (group || rest)];
    }),
  );
  const used = new Set(styles.values());
  return {
    keys: [...own, ...byGroup.values(), rest].filter((key) => used.has(key)),
    styleOf: ({ label }) => styles.get(label) ?? rest,
  };
}

/**
 * The keys that tell a sweep from the one laid over it.
 * @param {Chart} chart
 * @param {Context} context
 * @param {boolean} asLines
 * @returns {Key[]}
 */
export function sweepKeys(chart, { name, overlay }, asLines) {
  if (!overlay) return [];
  const fixed = describeFixed(overlay.chart);
  const label = overlay.name === name ? `${name} (overlay)` : overlay.name;
  return [
    { label: name, colour: MUTED, ...(asLines && !chart.x.sampled ? { line: 'solid' } : { symbol: 'circle' }) },
    {
      label: fixed && fixed !== describeFixed(chart) ? `${label} (${fixed})` : label,
      colour: MUTED,
      ...(asLines && !overlay.chart.x.sampled ? { line: 'dashed' } : { symbol: 'emptycircle' }),
    },
  ];
}

/** @param {Pick<Trace, 'symbol' | 'overlaid'>} trace */
export const symbolOf = ({ symbol, overlaid }) => (overlaid && !symbol.startsWith('empty') ? `empty${symbol}` : symbol);
