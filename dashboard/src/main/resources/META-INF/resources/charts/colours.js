// Colours that stay apart under the common kinds of colour blindness.
import { isDimension } from './format.js';
import { range } from './scales.js';

export const INK = '#1c2429';
export const MUTED = '#56636b';
export const FAINT = '#b4bcc1';
export const PAPER = '#fff';

/** Okabe and Ito's set without its pale yellow, then some of Tol's muted set. */
const SPECIES = '#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #56b4e9 #222222 #882255 #999933 #332288 #888888 #44aa99'.split(
  ' ',
);
/** Tol's, so that a patch or a variable is not taken for a species. */
const OTHERS = '#332288 #dd9f22 #44aa99 #aa4499 #77bbdd #117733 #cc6677 #999933 #882255 #888888 #661100 #ee7733'.split(
  ' ',
);
const SYMBOLS = ['circle', 'triangle', 'rect', 'diamond', 'emptyCircle'];
const SHADES = 255;

/**
 * Turns a number from 0 to 1 into a colour between evenly spaced stops.
 * @param {string} stops
 */
function ramp(stops) {
  const channels = stops.split(' ').map((hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)));
  const shades = range(SHADES).map((shade) => {
    const at = (shade / (SHADES - 1)) * (channels.length - 1);
    const below = Math.min(Math.floor(at), channels.length - 2);
    return `rgb(${channels[below].map((from, i) => Math.round(from + (at - below) * (channels[below + 1][i] - from)))})`;
  });
  return (/** @type {number} */ share) => shades[Math.round(Math.min(1, Math.max(0, share)) * (SHADES - 1))];
}

/** @param {(number | string)[]} channels red, green and blue, from 0 to 255 */
export const hexOf = (channels) =>
  `#${channels.map((channel) => Number(channel).toString(16).padStart(2, '0')).join('')}`;

/** Viridis. */
export const sequential = ramp('#440154 #472d7b #3b528b #2c728e #21918c #28ae80 #5ec962 #addc30 #fde725');
/** ColorBrewer's RdBu: blue below zero, red above. */
export const diverging = ramp('#2166ac #4393c3 #92c5de #d1e5f0 #f7f7f7 #fddbc7 #f4a582 #d6604d #b2182b');

/**
 * For lines and dots in order. It stops short of the yellows, which are too pale, and follows the colour scheme.
 * @param {number} share
 */
export function sequentialLine(share) {
  return hexOf(sequential(0.8 * share).match(/\d+/g) ?? []);
}

/** How many curves their colours can tell apart. */
export const MAX_COLOURS = SPECIES.length;

/** @param {number} index */
export const speciesColour = (index) => SPECIES[index % SPECIES.length];
/** @param {number} index */
export const otherColour = (index) => OTHERS[index % OTHERS.length];

/**
 * The colour and symbol of one level. A species has the same ones in every chart.
 * @param {import('../types.js').Axis | null} axis
 * @param {number} index among those listed
 */
export function levelStyle(axis, index) {
  if (!axis) return { colour: INK, symbol: SYMBOLS[0] };
  const level = axis.sampled || axis.size > MAX_COLOURS ? index : axis.indices[index];
  const symbol = SYMBOLS[level % SYMBOLS.length];
  if (isDimension(axis, 'species', 'other_species')) return { colour: speciesColour(level), symbol };
  if (!axis.values || axis.size <= 2) return { colour: otherColour(level), symbol };
  const rank = axis.values.filter((value, _, values) => value < values[index]).length;
  return { colour: sequentialLine(rank / Math.max(1, axis.values.length - 1)), symbol };
}
