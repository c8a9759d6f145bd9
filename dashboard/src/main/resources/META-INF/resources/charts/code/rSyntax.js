// Pieces of R. The code is all ASCII, so that it means the same in every locale.
import { hexOf } from '../colours.js';

const WIDTH = 100;
/** R's own words, and the name of the table. */
const RESERVED = /^(if|else|repeat|while|function|for|in|next|break|TRUE|FALSE|NULL|Inf|NaN|NA|NA_[a-z]+_|data)$/;
/** @type {Record<string, string>} */
const ESCAPES = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\t': '\\t', '\0': '\\ufffd' };

/** @param {string} character */
function escape(character) {
  const code = /** @type {number} */ (character.codePointAt(0));
  if (code > 0xffff) return `\\U${code.toString(16).padStart(8, '0')}`;
  const halfOfAPair = code >= 0xd800 && code <= 0xdfff;
  return ESCAPES[character] ?? `\\u${(halfOfAPair ? 0xfffd : code).toString(16).padStart(4, '0')}`;
}

/** @param {string | number | boolean} value */
export function literal(value) {
  if (typeof value === 'string') return `"${value.replace(/[^ -~]|["\\]/gu, escape)}"`;
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return String(value).replace('Infinity', 'Inf');
}

/**
 * Like literal, but rgb() becomes hexadecimal, which R understands.
 * @param {string | number | boolean} value
 */
export function paint(value) {
  const channels = /^rgb\((\d+)\D+(\d+)\D+(\d+)\)$/.exec(String(value))?.slice(1);
  if (channels) return literal(hexOf(channels));
  return literal(typeof value === 'string' ? value.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3') : value);
}

/**
 * A distinct R name for each text.
 * @param {string[]} texts
 */
export function identifiers(texts) {
  const taken = new Set();
  return texts.map((text) => {
    const words = text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/\w+(\.\w+)*/g) ?? ['column'];
    let name = words.join('_').replace(/^(?![A-Za-z])/, 'x');
    while (taken.has(name) || RESERVED.test(name)) name += '_';
    taken.add(name);
    return name;
  });
}

/** @param {string} code */
export const indent = (code) => code.replace(/^/gm, '  ');

/**
 * A call on one line if it fits, and otherwise with its arguments filling indented lines.
 * @param {string} name
 * @param {...(string | Record<string, string | false | undefined>)} args code, or code by name; what is not code is left out
 */
export function call(name, ...args) {
  const parts = args.flatMap((arg) =>
    typeof arg === 'string' ? [arg] : Object.entries(arg).flatMap(([key, code]) => (code ? [`${key} = ${code}`] : [])),
  );
  const line = `${name}(${parts.join(', ')})`;
  if (line.length <= WIDTH - 14 && !line.includes('\n')) return line;
  /** @type {string[]} */
  const lines = [];
  for (const part of parts) {
    const longer = `${lines.at(-1)}, ${part}`;
    if (lines.length && longer.length <= WIDTH - 8 && !longer.includes('\n')) lines[lines.length - 1] = longer;
    else lines.push(part);
  }
  return `${name}(\n${indent(lines.join(',\n'))}\n)`;
}

/**
 * @param {(string | number)[]} values
 * @param {(value: string | number) => string} write
 */
export function vector(values, write = literal) {
  const items = values.map((value) => write(value));
  return items.length === 1 ? items[0] : call('c', ...items);
}

/**
 * The ends of a range, with no more digits than the eye can tell.
 * @param {number[]} range
 */
export function ends(range) {
  const error = Math.abs(range[1] - range[0]) / 1000;
  return vector(
    range.map((end) => {
      let digits = 4;
      while (digits < 17 && Math.abs(Number(end.toPrecision(digits)) - end) > error) digits++;
      return Number(end.toPrecision(digits));
    }),
  );
}
