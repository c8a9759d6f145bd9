// Figures are drawn for white paper, and recoloured here for a dark page. A colour written as rgb() stands for a value
// on a colour bar, and stays.
import { hexOf } from './colours.js';

const PAPER = [0x1b, 0x22, 0x27];
const INK = [0xe4, 0xe9, 0xec];
const COLOUR_KEYS = /^(fill|stroke)$|[cC]olor$/;
/** A colour whose channels differ by less is a grey. */
const GREY = 40;
/** The least brightness, from 0 to 255, that stands out on the dark paper. */
const LEGIBLE = 125;

/** @type {(from: number[], to: number[], share: number) => number[]} */
const mix = (from, to, share) => from.map((channel, i) => Math.round(channel + share * (to[i] - channel)));

/**
 * Greys are turned round, and colours that are too dark are lightened.
 * @param {string} colour
 */
export function onDark(colour) {
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(colour)?.[1];
  if (!digits) return colour;
  const pairs = digits.length === 3 ? [...digits].map((digit) => digit + digit) : (digits.match(/../g) ?? []);
  const channels = pairs.map((pair) => parseInt(pair, 16));
  const brightness = 0.3 * channels[0] + 0.59 * channels[1] + 0.11 * channels[2];
  const turned =
    Math.max(...channels) - Math.min(...channels) < GREY
      ? mix(PAPER, INK, Math.min(1, (255 - brightness) / 220))
      : mix(channels, [255, 255, 255], Math.max(0, (LEGIBLE - brightness) / (255 - brightness)));
  return hexOf(turned);
}

/**
 * A copy of an ECharts option in dark colours.
 * @template T
 * @param {T} option
 * @returns {T}
 */
export function darkened(option, key = '') {
  if (typeof option === 'string') return /** @type {T} */ (COLOUR_KEYS.test(key) ? onDark(option) : option);
  if (Array.isArray(option)) return /** @type {T} */ (option.map((item) => darkened(item, key)));
  if (option === null || typeof option !== 'object') return option;
  return /** @type {T} */ (
    Object.fromEntries(Object.entries(option).map(([name, value]) => [name, darkened(value, name)]))
  );
}
