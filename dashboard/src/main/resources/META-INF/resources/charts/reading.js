// What a chart's data say, in words: about a point, about its panels, and about what the picture cannot show.
import { describeLevel, formatNumber, nameLevel, plural, whole } from './format.js';
import { HATCHES } from './hatching.js';
import { range } from './scales.js';

/** @import { Axis, Chart, Panel } from '../types.js' */

/** @param {import('../types.js').Measure} field */
export const isCorrelation = (field) => Boolean(field.correlation);

/**
 * The value that means no effect, if the output has one.
 * @param {Chart['field']} field
 */
export const neutralOf = ({ ratio, diverging, logarithmic }) => (ratio ? 1 : diverging && !logarithmic ? 0 : null);

/** @param {Chart} chart */
export const titleOf = (chart) => chart.title || chart.field.label;

/** @param {Axis} axis */
export const levelsOf = (axis) => range(axis.indices.length).map((index) => describeLevel(axis, index));

/** @param {Chart} chart */
export function facetTitles(chart) {
  const [first, second] = chart.facets.map(levelsOf);
  return second ? { rows: first, columns: second } : { columns: first };
}

/**
 * A name for each panel, by which the panels of two sweeps are matched.
 * @param {Chart} chart
 */
export function panelNames(chart) {
  const { rows, columns = [''] } = facetTitles(chart);
  return rows ? rows.flatMap((row) => columns.map((column) => `${row}, ${column}`)) : columns;
}

/** @param {Chart} chart */
export function describeFixed(chart) {
  /** @param {string} value */
  const tidy = (value) => (/^-?\d*\.?\d+(e[-+]?\d+)?$/i.test(value) ? formatNumber(Number(value), 6) : value);
  return chart.fixed.map((fixed) => nameLevel(fixed, tidy(fixed.value))).join('; ');
}

/**
 * @param {Chart} chart
 * @param {Panel} panel
 * @param {number} row
 * @param {number} column
 * @param {string[]} [where] the point's place, if not in the usual words
 */
export function describePoint(chart, panel, row, column, where) {
  const [value, status] = [panel.values[row][column], panel.status[row][column]];
  const sd = panel.sd?.[row][column];
  const time = panel.times?.[row][column];
  const spread = sd == null ? '' : ` ± ${formatNumber(sd, 2)}`;
  return [
    status === '.' && 'Not computed yet',
    status !== '.' && status !== 'o' && `The scenario ${status === 'f' ? '' : 'is '}${HATCHES[status].label}`,
    (value !== null || status === 'o') && `${chart.field.label}: ${formatNumber(value)}${spread}`,
    ...(where ?? [
      time == null ? describeLevel(chart.x, column) : `${chart.x.label} = ${formatNumber(time)}`,
      chart.series && describeLevel(chart.series, row),
    ]),
    panel.ok && `${panel.ok[row][column]} of ${chart.replicates} replicates ok`,
  ].filter((line) => typeof line === 'string');
}

/**
 * Counts the points by what became of them.
 * @param {Chart} chart
 */
export function census(chart) {
  const counts = { all: 0, shown: 0, pending: 0, undefined: 0, offScale: 0, fewestOk: chart.replicates };
  for (const panel of chart.panels) {
    panel.values.forEach((row, series) =>
      row.forEach((value, x) => {
        const status = panel.status[series][x];
        counts.all++;
        if (status === '.') counts.pending++;
        else if (value === null) counts.undefined += Number(status === 'o');
        else if (chart.field.logarithmic && value <= 0) counts.offScale++;
        else counts.shown++;
        if (panel.ok && value !== null) counts.fewestOk = Math.min(counts.fewestOk, panel.ok[series][x]);
      }),
    );
  }
  return counts;
}

/**
 * Why a chart shows no number, or nothing if it shows some.
 * @param {Chart} chart
 */
export function whyEmpty(chart) {
  const counts = census(chart);
  if (counts.shown) return '';
  if (counts.pending === counts.all) return 'No results for this chart yet.';
  if (counts.offScale) return 'No value is above zero, so a log scale shows none.';
  const soFar = counts.pending ? ' so far' : '';
  return counts.undefined ? `This output is undefined in these scenarios${soFar}.` : `No scenario here is ok${soFar}.`;
}

/**
 * The sentences of a caption, with those of an overlay where they differ.
 * @param {Chart} chart
 * @param {Chart} [overlay]
 */
export function caption(chart, overlay) {
  const [own, others] = [sentences(chart), overlay ? sentences(overlay) : []];
  return others.join() === own.join() || !others.length ? own : [...own, `Overlay: ${others.join(' ')}`];
}

/** @param {Chart} chart */
function sentences(chart) {
  const counts = census(chart);
  const thinned = [chart.x, chart.series ?? [], chart.facets].flat().filter((axis) => axis.indices.length < axis.size);
  const pooled = chart.kind === 'curves' && !chart.x.sampled ? 'Mean ± standard deviation' : 'Mean';
  const okOnes = chart.field.poolsUnstable
    ? 'the ok and unstable replicates that have a value'
    : `the ok replicates (as few as ${counts.fewestOk} of ${chart.replicates})`;
  const replicates = counts.fewestOk < chart.replicates ? okOnes : `${chart.replicates} replicates`;
  return [
    chart.replicates > 1 && `${pooled} of ${replicates}${counts.undefined ? ', where defined' : ''}.`,
    chart.x.sampled && chart.x.name !== '_point' && 'Any other sampled variables differ from point to point too.',
    ...thinned.map(
      (axis) =>
        `Shows ${whole(axis.indices.length)} of the ${axis.sampled ? `${plural(axis.size, 'point')} of the design` : `${plural(axis.size, 'value')} of ${axis.label}`}.`,
    ),
    counts.offScale > 0 && `A log scale cannot show ${plural(counts.offScale, 'value')} of zero or less.`,
    counts.undefined > 0 && `The output is undefined at ${plural(counts.undefined, 'point')}.`,
    !chart.complete && `Incomplete: results for ${counts.all - counts.pending} of ${plural(counts.all, 'point')}.`,
  ].filter((sentence) => typeof sentence === 'string');
}

/**
 * Says how much of its sweep a chart leaves out by holding variables fixed.
 * @param {Chart} chart
 */
export function sliceHints({ fixed }) {
  const held = fixed.filter((axis) => axis.dimension === false || axis.name === '_point');
  const slices = held.reduce((product, { size = 1 }) => product * size, 1);
  const names = new Intl.ListFormat('en-GB').format(held.map(({ label }) => label));
  return slices > 1 ? [`One of ${plural(slices, 'slice')} of the sweep: it holds ${names} fixed.`] : [];
}
