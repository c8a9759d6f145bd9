import { html, useMemo } from '../lib/html.js';
import { MUTED, speciesColour } from './colours.js';
import { plural } from './format.js';
import { patchPlaces, trophicRows } from './webLayout.js';

/** @import { Landscape, Outline, Web } from '../types.js' */

const MAX_NAMES_IN_A_ROW = 6;
const LONGEST_NAME = 16;
const MAX_NUMBERED_PATCHES = 25;
const MAX_NAMED_PATCHES = 16;
const MAX_LINKS = 3000;

/**
 * The food web and the landscape of a study's first scenario.
 * @param {{outline: Outline}} props
 */
export function WebDrawing({ outline: { web, landscape, species } }) {
  return useMemo(
    () => html`<div class="web-drawing">
      ${web && web.links.length <= MAX_LINKS ? foodWeb(web, species) : tooLarge('food web')}
      ${landscape && landscape.links.length <= MAX_LINKS ? patches(landscape) : tooLarge('landscape')}
    </div>`,
    [web, landscape, species],
  );
}

/** @param {string} name */
const cutShort = (name) => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name);

/** @param {string} what */
const tooLarge = (what) => html`<figure><figcaption>The ${what} is too large to draw.</figcaption></figure>`;

/**
 * @param {number} width
 * @param {number} height
 * @param {string} caption
 * @param {unknown[]} shapes
 */
function sketch(width, height, caption, shapes) {
  return html`<figure>
    <svg width=${width} height=${height} viewBox=${`0 0 ${width} ${height}`} role="img" aria-label=${caption}>${shapes}</svg>
    <figcaption>${caption}</figcaption>
  </figure>`;
}

/**
 * @param {Web} web
 * @param {string[]} names
 */
function foodWeb(web, names) {
  if (web.random) {
    const caption = `A random niche web of ${web.species} species, new in each replicate.`;
    return html`<figure><figcaption>${caption}</figcaption></figure>`;
  }
  const rows = trophicRows(web);
  const fullest = Math.max(...rows.map((row) => row.length));
  const named = fullest <= MAX_NAMES_IN_A_ROW && rows.length <= 12;
  const radius = named ? 8 : 4;
  const width = fullest === 1 ? 150 : Math.min(440, 110 * fullest);
  const rise = Math.min(48, 300 / rows.length);
  const height = (rows.length - 1) * rise + 48;
  /** @type {number[][]} */
  const places = [];
  rows.forEach((row, level) =>
    row.forEach((one, order) => {
      places[one] = [fullest === 1 ? 30 : (width * (order + 0.5)) / row.length, height - 28 - level * rise];
    }),
  );
  const nodes = places.map(([x, y], one) => {
    const name = names[one] ?? `Species ${one + 1}`;
    const label = fullest === 1 ? { x: x + 14, y: y + 4 } : { x, y: y + 20, 'text-anchor': 'middle' };
    return html`<g>
      <title>${name}</title>
      <circle cx=${x} cy=${y} r=${radius} fill=${speciesColour(one)} />
      ${named && html`<text class="name" ...${label}>${cutShort(name)}</text>`}
    </g>`;
  });
  const arrows = web.links
    .filter(([from, to]) => from !== to)
    .map(([from, to]) => arrow(places[from], places[to], radius + 2));
  const caption = `${plural(web.species, 'species', 'species')}, ${plural(web.links.length, 'feeding link')}`;
  return sketch(width, height, caption, [...arrows, ...nodes]);
}

/**
 * @param {number[]} from
 * @param {number[]} to
 * @param {number} clearance
 */
function arrow([x1, y1], [x2, y2], clearance) {
  const end = Math.hypot(x2 - x1, y2 - y1) - clearance;
  const transform = `translate(${x1} ${y1}) rotate(${(Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI})`;
  const outline = `M${clearance} 0H${end - 5}v-2l5 2l-5 2v-2`;
  return html`<path transform=${transform} d=${outline} stroke=${MUTED} fill=${MUTED} opacity="0.6" />`;
}

/** @param {Landscape} landscape */
function patches(landscape) {
  const { names = [], areas = [], directed, open } = landscape;
  const named = names.length > 0 && landscape.patches <= MAX_NAMED_PATCHES;
  const numbered = names.length === 0 && landscape.patches <= MAX_NUMBERED_PATCHES;
  const largest = landscape.patches <= 12 && !named ? 13 : landscape.patches <= MAX_NUMBERED_PATCHES ? 9 : 3;
  const largestArea = Math.max(...areas);
  /** @param {number} patch */
  const radius = (patch) =>
    numbered || !areas.length ? largest : Math.max(2, largest * Math.sqrt(areas[patch] / largestArea));
  const side = named || landscape.places ? 360 : landscape.patches <= 6 ? 130 : 180;
  const [width, height] = landscape.patches <= 2 && !named ? [140, 60] : [side, side];
  const margin = named ? 36 : largest + 2;
  const places = patchPlaces(landscape).map(([x, y]) => [
    margin + x * (width - 2 * margin),
    margin + y * (height - 2 * margin),
  ]);
  const routes = directed
    ? landscape.links.map(([from, to]) => arrow(places[from], places[to], radius(to) + 1))
    : [
        html`<path d=${landscape.links.map(([a, b]) => `M${places[a]}L${places[b]}`).join('')} stroke=${MUTED} opacity="0.6" />`,
      ];
  const nodes = places.map(
    ([x, y], patch) => html`<g>
      <title>${names[patch] ?? `Patch ${patch + 1}`}</title>
      <circle cx=${x} cy=${y} r=${radius(patch)} fill="#e8f1f6" stroke=${MUTED} />
      ${numbered && html`<text x=${x} y=${y + 4} text-anchor="middle">${patch + 1}</text>`}
    </g>`,
  );
  const labels = (named ? places : []).map(
    ([x, y], patch) =>
      html`<text class="name" x=${x} y=${y + radius(patch) + 12} text-anchor="middle">${cutShort(names[patch])}</text>`,
  );
  const links = open ? 'all linked' : plural(landscape.links.length, directed ? 'one-way link' : 'link');
  return sketch(width, height, landscape.patches === 1 ? '1 patch' : `${landscape.patches} patches, ${links}`, [
    ...routes,
    ...nodes,
    ...labels,
  ]);
}
