// Turns a recipe into an R script that reads its table and redraws the figure. It needs only ggplot2 3.4 or later.
import { Data } from './rData.js';
import { helpersOf, plotAndGeoms } from './rLayers.js';
import { scale } from './rScales.js';
import { call, ends, indent, literal } from './rSyntax.js';

/** @import { ScaleName } from './rData.js' */
/** @import { Recipe } from './recipe.js' */

/** @type {ScaleName[]} */
const SCALES = ['x', 'y', 'colour', 'fill', 'alpha', 'size', 'linewidth', 'shape', 'linetype'];
/** In mm: the usual page, the room for all but an axis's names, the room for a name, and the most that ggsave takes. */
const PAGE = { width: 170, height: 110, margins: 50, name: 3, most: 1200 };
/** How many letters fit on a line of each kind of title. */
const LETTERS = { title: 80, subtitle: 100, caption: 120, x: 90, y: 55, legend: 20 };

/**
 * @param {Recipe} recipe
 * @param {string} stem the script reads stem.csv and writes stem.pdf
 */
export function ggplotScript(recipe, stem) {
  const data = new Data(recipe);
  const [plot, ...geoms] = plotAndGeoms(data);
  const parts = [
    ...geoms,
    ...SCALES.flatMap((name) => scale(data, name)),
    ...facets(data),
    ...coordinates(recipe),
    labels(data),
    'theme_bw(base_size = 9)',
    theme(recipe),
  ];
  const reading = data.read(`${stem}.csv`).join('\n');
  const figure = `figure <- ${plot} +\n${indent(parts.join(' +\n'))}`;
  const texts = recipe.table.rows.flat().filter((cell) => typeof cell === 'string');
  const beyondLatin1 = /\\(u(?!00)|U)/.test(reading + figure) || texts.some((text) => /[\u0100-\uffff]/.test(text));
  const saving = call('ggsave', literal(`${stem}.pdf`), 'figure', {
    ...pageSize(data),
    units: '"mm"',
    device: beyondLatin1 && 'cairo_pdf',
  });
  return `${['library(ggplot2)', reading, ...helpersOf(recipe.layers), figure, saving].join('\n\n')}\n`;
}

/** @param {Data} data */
function facets(data) {
  const { facets: titles = [], free } = data.recipe;
  const names = titles.map((title) => data.column(title).name);
  const scales = free && literal(free === 'both' ? 'free' : `free_${free}`);
  if (names.length === 2) return [call('facet_grid', ...names.map((name) => `vars(${name})`), { scales })];
  return names.length ? [call('facet_wrap', call('vars', ...names), { scales })] : [];
}

/** @param {Recipe} recipe */
function coordinates({ scales = {}, equal, layers }) {
  const [xlim, ylim] = [scales.x, scales.y].map(
    ({ limits, reverse } = {}) => limits && ends(reverse ? [limits[1], limits[0]] : limits),
  );
  const tiled = layers.some(({ geom }) => geom === 'tile') || helpersOf(layers).length > 0;
  const code = call(equal ? 'coord_fixed' : 'coord_cartesian', {
    ratio: typeof equal === 'number' && equal !== 1 && literal(equal),
    xlim,
    ylim,
    expand: tiled && 'FALSE',
  });
  return code === 'coord_cartesian()' ? [] : [code];
}

/** @param {Data} data */
function labels(data) {
  const { recipe } = data;
  const titles = SCALES.flatMap((name) => {
    const [column] = data.placedBy(name);
    const { title = column?.title, hidden } = recipe.scales?.[name] ?? {};
    if (title === undefined || (!column && name !== 'x' && name !== 'y')) return [];
    return [[name, (!hidden && lines(title, name === 'x' || name === 'y' ? LETTERS[name] : LETTERS.legend)) || 'NULL']];
  });
  return call('labs', {
    title: lines(recipe.title, LETTERS.title),
    subtitle: lines(recipe.subtitle, LETTERS.subtitle),
    ...Object.fromEntries(titles),
    caption: lines(recipe.caption, LETTERS.caption),
  });
}

/**
 * Text that is broken between words, since ggplot2 would let it run off the page.
 * @param {string | undefined} text
 * @param {number} letters
 */
function lines(text = '', letters) {
  const broken = text.match(new RegExp(`\\S.{0,${letters - 1}}(?=\\s|$)|\\S+`, 'gu')) ?? [];
  const quoted = broken.map((line) => literal(line));
  return quoted.length > 1 ? call('paste', ...quoted, { sep: '"\\n"' }) : quoted[0];
}

/** @param {Recipe} recipe */
function theme({ scales = {}, facets, caption }) {
  const turn = scales.x?.turn;
  return call('theme', {
    'panel.grid.minor': 'element_blank()',
    'axis.text.x': Boolean(turn) && `element_text(angle = ${turn}, hjust = 1${turn === 90 ? ', vjust = 0.5' : ''})`,
    'panel.spacing': Boolean(facets?.length) && 'unit(4, "mm")',
    'legend.key.size': 'unit(4, "mm")',
    'plot.title.position': '"plot"',
    'plot.caption.position': Boolean(caption) && '"plot"',
    'plot.caption': Boolean(caption) && 'element_text(hjust = 0)',
  });
}

/**
 * A page with room for every name and every row of panels.
 * @param {Data} data
 */
function pageSize(data) {
  const { facets: titles = [], scales = {}, equal, free, page } = data.recipe;
  if (page) return { width: String(Math.min(PAGE.most, page.width)), height: String(Math.min(PAGE.most, page.height)) };
  const counts = titles.map((title) => new Set(data.column(title).present).size);
  const [first, second] = counts.length === 2 ? counts : [counts.reduce((all, count) => all * count, 1)];
  const across = second ?? (first <= 3 ? first : Math.ceil(Math.sqrt(first))); // as facet_wrap chooses
  const down = second ? first : Math.ceil(first / across);
  /** @type {(axis: 'x' | 'y', panels: number, usual: number) => string} */
  const side = (axis, panels, usual) => {
    const names = scales[axis]?.hidden ? 0 : (scales[axis]?.breaks ?? data.levelsOn(axis)).length;
    const panel = Math.max(30, (names * PAGE.name) / (free === axis ? panels : 1));
    return String(Math.round(Math.min(PAGE.most, Math.max(usual, PAGE.margins + panels * panel))));
  };
  return { width: side('x', across, PAGE.width), height: side('y', down, equal ? 150 : PAGE.height) };
}
