// What the web and the map share: circles whose size and colour stand for numbers, with names that ECharts keeps apart.
import { INK, MUTED, PAPER } from './colours.js';
import { truncate } from './drawing.js';
import { formatNumber } from './format.js';
import { extent, fraction } from './scales.js';

/** @import { Key } from './legend.js' */

export const NAME = { size: 11 };
export const OUTLINE = '#444c52';
/** For a node whose colour stands for nothing. */
export const PLAIN = '#c3ccd2';
export const NO_VALUE = { label: 'no value', colour: MUTED, symbol: 'circle', hollow: true, size: 9 };

/** Over a wider range, the area of a circle cannot follow its number. */
const WIDEST_BY_AREA = 150;
const SMALLEST = 4;

/**
 * The diameters of circles: by area, or by the logarithm where the numbers span too much for that.
 * @param {string} label
 * @param {(number | null)[]} values
 * @param {number} largest diameter
 */
export function sizing(label, values, largest) {
  const [least, most] = extent(values.map((value) => (value ? Math.abs(value) : null))) ?? [1, 1];
  const logarithmic = most / least > WIDEST_BY_AREA;
  /** @param {number | null} value */
  const of = (value) => {
    const size = Math.abs(value ?? 0);
    const diameter = logarithmic
      ? SMALLEST + ((largest - SMALLEST) * Math.log(size / least)) / Math.log(most / least)
      : largest * Math.sqrt(size / most);
    return Math.max(SMALLEST, diameter);
  };
  const smallest = Math.max(least, logarithmic ? 0 : most * (SMALLEST / largest) ** 2);
  const samples = new Set(
    [smallest, Math.sqrt(smallest * most), most].map((value) => Number(value.toPrecision(most / least < 3 ? 3 : 1))),
  );
  const signed = values.some((value) => value !== null && value < 0);
  const how = [signed && 'without its sign', logarithmic && 'on a log scale'].filter(Boolean).join(', ');
  /** @type {Key[]} */
  const keys = [...samples].map((value) => ({
    label: formatNumber(value),
    colour: MUTED,
    symbol: 'circle',
    hollow: true,
    size: of(value),
  }));
  return { of, logarithmic, keys: values.some(Boolean) ? [{ label: `${label}${how && `, ${how}`}:` }, ...keys] : [] };
}

/**
 * @param {import('./cells.js').Shading} shading
 * @param {number | null} value
 */
export function fillOf({ scale, ramp }, value) {
  const at = scale.place(value);
  return Number.isNaN(at) ? PAPER : ramp(fraction(scale, at));
}

/**
 * The label of a node. A function gives its text, since ECharts would read a string as a template.
 * @param {string} name
 * @param {number} room
 * @param {object} placement
 */
export function nameLabel(name, room, placement, bold = false) {
  const text = truncate(name.replace(/[\p{Cc}\s]+/gu, ' '), { ...NAME, bold, room });
  const halo = { textBorderColor: PAPER, textBorderWidth: 2.5 };
  return {
    show: true,
    formatter: () => text,
    fontSize: NAME.size,
    fontWeight: bold ? 'bold' : 'normal',
    color: INK,
    opacity: 1,
    distance: 3,
    ...halo,
    ...placement,
  };
}
