// Numbers and the levels of a factor, as people read them.

/** @import { Axis } from '../types.js' */

const WHOLE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻';
const PLAIN = '0123456789−';

/** @param {number | string} value */
const withMinus = (value) => String(value).replace('-', '−');

/** @param {number} exponent */
export function powerOfTen(exponent) {
  return '10' + [...withMinus(exponent)].map((digit) => SUPERSCRIPTS[PLAIN.indexOf(digit)]).join('');
}

/**
 * Takes "2×10⁻⁵" apart into "2×10" and "−5", since few fonts have all the raised digits.
 * @param {string} text
 */
export function splitPower(text) {
  const [, base = text, raised = ''] = /^(.*10)([⁻⁰¹²³⁴-⁹]+)$/.exec(text) ?? [];
  return { base, exponent: [...raised].map((digit) => PLAIN[SUPERSCRIPTS.indexOf(digit)]).join('') };
}

/**
 * @param {number | null | undefined} value
 * @param {number} digits how many are significant
 */
export function formatNumber(value, digits = 4) {
  if (value == null || !Number.isFinite(value)) return 'undefined';
  const rounded = Number(value.toPrecision(digits));
  if (rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e5)) return withMinus(rounded);
  const [mantissa, exponent] = rounded.toExponential().split('e');
  return (mantissa === '1' ? '' : `${withMinus(mantissa)}×`) + powerOfTen(Number(exponent));
}

/** @param {number} number */
export const whole = (number) => WHOLE.format(number);

/**
 * @param {number} count
 * @param {string} one
 */
export function plural(count, one, many = `${one}s`) {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/**
 * One value of an axis: "0.1" or "Patch 2".
 * @param {Axis} axis
 * @param {number} index
 */
export function levelOf(axis, index) {
  return axis.values ? formatNumber(axis.values[index], 6) : axis.labels[index];
}

/**
 * Whether this is the named dimension of an output, and not a variable that shares its name.
 * @param {{name: string, label: string, dimension?: boolean}} axis
 * @param {string[]} names
 */
export function isDimension(axis, ...names) {
  return names.includes(axis.name) && (axis.dimension ?? axis.label !== axis.name);
}

/**
 * A value with whatever it needs to stand alone: "ea = 0.1", but just "Patch 2".
 * @param {{name: string, label: string, dimension?: boolean}} axis
 * @param {string} level
 */
export function nameLevel(axis, level) {
  if (isDimension(axis, 'species', 'patch', 'population', 'pair', 'source', 'time', '_point', '_scenario'))
    return level;
  return isDimension(axis, 'other_species', 'other_patch')
    ? `${axis.label}: ${shorten([level])[0]}`
    : `${axis.label} = ${level}`;
}

/**
 * @param {Axis} axis
 * @param {number} index
 */
export function describeLevel(axis, index) {
  return nameLevel(axis, levelOf(axis, index));
}

/**
 * Drops the word that all labels share with their axis, leaving "1" and "2" of "Species 1" and "Species 2".
 * @param {string[]} labels
 */
export function shorten(labels) {
  const numbered = /^(?:Species|Patch|Source) (\d+)(?::.*)?$/;
  return labels.every((label) => numbered.test(label)) ? labels.map((label) => label.replace(numbered, '$1')) : labels;
}
