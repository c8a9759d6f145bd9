// How values are laid along an axis, and where its ticks go.
import { formatNumber, powerOfTen } from './format.js';

/**
 * Its ends and ticks are places: the values themselves, or their logarithms.
 * @typedef {object} Scale
 * @property {number} min
 * @property {number} max
 * @property {(value: number | null) => number} place NaN for a value that the scale cannot show
 * @property {(room: number) => Tick[]} ticks with about `room` labels
 * @property {boolean} [banded] its ticks name categories
 */
/** @typedef {{at: number, label: string}} Tick a minor tick has an empty label */

/** So few values each get an equal band and a tick of their own. */
export const MAX_BANDS = 8;

/** Values closer than this share of their size differ by rounding alone, which an axis must not magnify. */
const SAME = 1e-7;
const MARGIN = 0.04;
const SLACK = 1e-9;

/** @param {number | null} value */
const asIs = (value) => value ?? NaN;
/** @param {number | null} value */
const logarithm = (value) => (value !== null && value > 0 ? Math.log10(value) : NaN);

/** @param {number} count */
export const range = (count) => Array.from({ length: count }, (_, index) => index);

/**
 * The least and greatest finite numbers, or null if there are none.
 * @param {(number | null)[]} numbers
 * @returns {[number, number] | null}
 */
export function extent(numbers) {
  let [low, high] = [Infinity, -Infinity];
  for (const number of numbers) {
    if (number !== null && Number.isFinite(number)) {
      low = Math.min(low, number);
      high = Math.max(high, number);
    }
  }
  return low <= high ? [low, high] : null;
}

/**
 * How far along its scale a place is, from 0 to 1.
 * @param {Scale} scale
 * @param {number} at
 */
export const fraction = (scale, at) => (at - scale.min) / (scale.max - scale.min);

/**
 * @param {(number | null)[]} values
 * @param {{margin?: number, whole?: boolean}} options `whole` keeps the ticks to whole numbers
 * @returns {Scale}
 */
export function linearScale(values, { margin = MARGIN, whole = false } = {}) {
  const [low, high] = extent(values) ?? [0, 1];
  const flat = high - low <= SAME * Math.abs(high);
  const padding = flat ? Math.abs(high) / 2 || 1 : margin * (high - low);
  const [min, max] = [low - padding, high + padding];
  return { min, max, place: asIs, ticks: (room) => roundTicks(min, max, whole ? Math.min(room, max - min) : room) };
}

/**
 * @param {(number | null)[]} values
 * @returns {Scale}
 */
export function logScale(values, { margin = MARGIN } = {}) {
  const [low, high] = extent(values.map(logarithm)) ?? [0, 1];
  const padding = high - low <= SAME ? 0.5 : margin * (high - low);
  const [min, max] = [low - padding, high + padding];
  return { min, max, place: logarithm, ticks: (room) => logTicks(min, max, Math.max(room, 2)) };
}

/**
 * Where an axis of correlations ends: at 1, unless all are weak. It never magnifies rounding errors.
 * @param {number} strongest
 */
export const correlationLimit = (strongest) => [0.01, 0.02, 0.05, 0.1, 0.2, 0.5].find((end) => strongest <= end) ?? 1;

/**
 * Places labels along a line, moved in from its ends, and leaves out any that would touch the one before.
 * @template {{middle: number, size: number}} L
 * @param {L[]} labels
 * @param {number} from
 * @param {number} to
 */
export function spacedOut(labels, from, to, gap = 4) {
  let end = -Infinity;
  return labels
    .map((label) => ({
      ...label,
      middle: Math.max(from + label.size / 2, Math.min(to - label.size / 2, label.middle)),
    }))
    .sort((a, b) => a.middle - b.middle)
    .filter(({ middle, size }) => {
      const fits = middle - size / 2 >= end + gap;
      if (fits) end = middle + size / 2;
      return fits;
    });
}

/**
 * A band for each label, centred on its index.
 * @param {string[]} labels
 * @returns {Scale}
 */
export function bandScale(labels) {
  /** @param {number} room */
  const ticks = (room) =>
    labels
      .map((label, at) => ({ at, label }))
      .filter(({ at }) => at % Math.max(1, Math.ceil(labels.length / room)) === 0);
  return { min: -0.5, max: labels.length - 0.5, place: asIs, ticks, banded: true };
}

/**
 * @param {number} span
 * @param {number} room
 */
function roundStep(span, room) {
  const least = span / Math.max(room, 1);
  const unit = 10 ** Math.floor(Math.log10(least));
  return unit * ([1, 2, 5].find((factor) => factor * unit >= least * (1 - SLACK)) ?? 10);
}

/**
 * @param {number} min
 * @param {number} max
 * @param {number} step
 */
function multiples(min, max, step) {
  const first = Math.ceil(min / step - SLACK);
  return range(Math.floor(max / step + SLACK) - first + 1).map((index) => (first + index) * step);
}

/**
 * @param {number} min
 * @param {number} max
 * @param {number} room
 * @returns {Tick[]}
 */
function roundTicks(min, max, room) {
  const places = multiples(min, max, roundStep(max - min, room));
  if (places.length < 2) return roundTicks(min, max, room + 1);
  return places.map((at) => ({ at, label: formatNumber(at, 10) }));
}

/**
 * Powers of ten where there are enough of them, and otherwise round numbers between them.
 * @param {number} min
 * @param {number} max
 * @param {number} room
 * @returns {Tick[]}
 */
function logTicks(min, max, room) {
  const span = max - min;
  if (span > 5 || span > room) {
    const step = Math.max(1, roundStep(span, room + 1));
    if (multiples(min, max, step).length < 2) return logTicks(min, max, room + 1);
    return multiples(min, max, span > 30 ? step : 1).map((at) => ({ at, label: at % step ? '' : powerOfTen(at) }));
  }
  const steps = multiples(Math.floor(min), max, 1)
    .flatMap((power) => range(9).map((index) => ({ power, digit: index + 1, at: power + Math.log10(index + 1) })))
    .filter(({ at }) => at >= min - SLACK && at <= max + SLACK);
  if (span >= 2) return steps.map(({ power, digit, at }) => ({ at, label: digit === 1 ? powerOfTen(power) : '' }));
  if (span >= 0.9) {
    const named = room >= 3 * span ? [1, 2, 5] : [1, 3];
    return steps.map(({ digit, at }) => ({ at, label: named.includes(digit) ? formatNumber(10 ** at) : '' }));
  }
  return roundTicks(10 ** min, 10 ** max, Math.min(room, 5)).map(({ at, label }) => ({ at: Math.log10(at), label }));
}
