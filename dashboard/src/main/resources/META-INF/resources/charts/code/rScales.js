// The scales of a recipe in ggplot2. One that would change nothing is left out.
import { extent } from '../scales.js';
import { mappingsOf, scaleOf } from './rData.js';
import { call, ends, literal, paint, vector } from './rSyntax.js';

/** @import { Data, ScaleName } from './rData.js' */
/** @import { Scale } from './recipe.js' */

const DIVERGING = { low: '"#2166ac"', mid: '"#f7f7f7"', high: '"#b2182b"' };
/** Over this many powers of ten, the ticks of a log axis are whole powers. */
const MANY_DECADES = 3;

/**
 * @param {Data} data
 * @param {ScaleName} name
 * @returns {string[]}
 */
export function scale(data, name) {
  const options = data.recipe.scales?.[name] ?? {};
  const columns = data.placedBy(name);
  const categorical = columns.find(({ isCategorical }) => isCategorical);
  const ticks = {
    breaks: options.breaks && vector(options.breaks.map((at) => categorical?.shown(at) ?? at)),
    labels: options.labels && vector(options.labels),
  };
  if (name === 'x' || name === 'y') {
    const axis = categorical ? categoricalAxis(data, name, options) : numericAxis(data, name, options);
    return unlessDefault(name, axis, options.hidden ? { breaks: 'NULL', labels: undefined } : ticks);
  }
  if (!columns.length) return [];
  const key = options.keySize && `guide_legend(override.aes = list(size = ${options.keySize}))`;
  const legend = categorical ? categoricalLegend(data, name, options) : numericLegend(name, options);
  return unlessDefault(name, legend, { ...ticks, guide: options.hidden ? '"none"' : key || undefined });
}

/** @typedef {Record<string, string | false | undefined>} Arguments */
/** @typedef {{kind: string, args: Arguments}} Choice the end of a scale function's name, and what it is given */

/**
 * @param {ScaleName} name
 * @param {Choice} choice
 * @param {Arguments} more
 */
function unlessDefault(name, { kind, args }, more) {
  const code = call(`scale_${name}_${kind}`, { ...more, ...args });
  return /_(continuous|discrete)\(\)$/.test(code) ? [] : [code];
}

/**
 * @param {Data} data
 * @param {'x' | 'y'} name
 * @param {Scale} options
 * @returns {Choice}
 */
function categoricalAxis({ recipe }, name, { reverse }) {
  // Otherwise the layer that comes first would put its own levels first.
  const inParts = recipe.layers.some((layer) => layer.where && mappingsOf(layer).some(([to]) => scaleOf(to) === name));
  const free = recipe.free === name || recipe.free === 'both';
  return { kind: 'discrete', args: { limits: reverse && 'rev', drop: inParts && !free && 'FALSE' } };
}

/**
 * @param {Data} data
 * @param {'x' | 'y'} name
 * @param {Scale} options
 * @returns {Choice}
 */
function numericAxis(data, name, { log, reverse, limits, breaks, hidden }) {
  if (!log) return { kind: reverse ? 'reverse' : 'continuous', args: {} };
  const positive = data.placedBy(name).flatMap(({ numbers }) => numbers.filter((number) => number > 0));
  const [low, high] = limits ?? extent(positive) ?? [1, 1];
  const powers = !breaks && !hidden && high / low >= 10 ** MANY_DECADES && !data.recipe.free;
  const args = powers ? { labels: 'scales::label_log()' } : {};
  return reverse ? { kind: 'continuous', args: { trans: 'c("log10", "reverse")' } } : { kind: 'log10', args };
}

/**
 * @param {Data} data
 * @param {ScaleName} name
 * @param {Scale} options
 * @returns {Choice}
 */
function categoricalLegend(data, name, { palette, values = Array.isArray(palette) ? palette : undefined }) {
  if (!values) return { kind: palette === 'viridis' ? 'viridis_d' : 'discrete', args: {} };
  const [all, drawn] = [data.levelsOn(name), data.drawnOn(name)];
  const levels = all.filter((level) => drawn.has(level));
  const looks = levels.map((level) => paint(values[all.indexOf(level) % values.length]));
  if (!levels.length) return { kind: 'discrete', args: {} };
  // R turns the name of an argument into the locale's encoding, which may lack its letters.
  const named = levels.every((level) => /^[ -~]+$/.test(level))
    ? call('c', ...levels.map((level, index) => `${literal(level)} = ${looks[index]}`))
    : call('setNames', call('c', ...looks), vector(levels));
  return { kind: 'manual', args: { values: named } };
}

/**
 * @param {ScaleName} name
 * @param {Scale} options
 * @returns {Choice}
 */
function numericLegend(name, { palette = 'viridis', log, limits, range }) {
  const args = { trans: log && '"log10"', limits: limits && ends(limits) };
  if (name === 'size' && !range?.[0] && !log)
    return { kind: 'area', args: { ...args, max_size: range && literal(range[1]) } };
  if (name === 'size' || name === 'linewidth')
    return { kind: 'continuous', args: { ...args, range: range && vector(range) } };
  const clipped = { ...args, oob: limits && 'scales::squish' };
  if (name === 'alpha') return { kind: 'continuous', args: { ...clipped, range: range && vector(range) } };
  const colours = { ...clipped, 'na.value': name === 'fill' && '"transparent"' };
  if (palette === 'viridis') return { kind: 'viridis_c', args: colours };
  if (palette === 'diverging' && limits) return { kind: 'distiller', args: { palette: '"RdBu"', ...colours } };
  if (palette === 'diverging') return { kind: 'gradient2', args: { ...DIVERGING, ...colours } };
  return { kind: 'gradientn', args: { colours: vector(palette, paint), ...colours } };
}
