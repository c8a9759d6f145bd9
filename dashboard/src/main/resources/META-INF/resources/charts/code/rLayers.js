// The layers of a recipe as ggplot2 geoms.
import { isPresent } from './csv.js';
import { columnsIn, distinct, mappingsOf, scaleOf } from './rData.js';
import { call, ends, paint, vector } from './rSyntax.js';

/** @import { Data } from './rData.js' */
/** @import { Layer, Mapping } from './recipe.js' */

/** These inherit no mapping. */
const REFERENCE_LINES = ['hline', 'vline', 'abline'];
const ARROW = 'arrow(angle = 20, length = unit(1.5, "mm"), type = "closed")';
const HALFWAY = `# Halfway from each x to the next value below (side = -1) or above (side = 1).
halfway <- function(x, side) {
  steps <- sort(unique(x))
  gaps <- diff(steps)
  gaps <- if (side < 0) c(gaps[1], gaps) else c(gaps, gaps[length(gaps)])
  x + side * gaps[match(x, steps)] / 2
}`;

/**
 * The functions that the layers call.
 * @param {Layer[]} layers
 */
export const helpersOf = (layers) =>
  layers.flatMap(mappingsOf).some(([, to]) => typeof to === 'object' && 'halfway' in to) ? [HALFWAY] : [];

/**
 * The call of ggplot(), which takes the mappings that all layers share, and then a geom for each layer that has rows.
 * @param {Data} data
 */
export function plotAndGeoms(data) {
  const layers = data.recipe.layers
    .map((layer) => ({ layer, rows: data.rowsOf(layer) }))
    .filter(({ layer, rows }) => rows.length || !layer.where)
    .map(({ layer, rows }) => ({
      layer,
      rows,
      aes: mappingsOf(layer).map(([aesthetic, to]) => `${aesthetic} = ${expression(data, aesthetic, to, rows)}`),
    }));
  const heirs = layers.filter(({ layer }) => !REFERENCE_LINES.includes(layer.geom));
  const shared = heirs[0]?.aes.filter((one) => heirs.every(({ aes }) => aes.includes(one))) ?? [];
  return [
    call('ggplot', 'data', aesCall(shared)),
    ...layers.map(({ layer, rows, aes }) => {
      const own = REFERENCE_LINES.includes(layer.geom) ? aes : aes.filter((one) => !shared.includes(one));
      return geom(data, layer, rows, own);
    }),
  ];
}

/** @param {string[]} mappings */
const aesCall = (mappings) => (mappings.length ? call('aes', ...mappings) : {});

/**
 * @param {Data} data
 * @param {Layer} layer
 * @param {number[]} rows
 * @param {string[]} aes
 */
function geom(data, layer, rows, aes) {
  const { set = {}, arrow, dodge } = layer;
  const mappings = mappingsOf(layer);
  /** @param {string} title */
  const hasGaps = (title) => {
    const { cells } = data.column(title);
    return rows.some((row) => !isPresent(cells[row]));
  };
  // A missing category would get a place of its own, called NA.
  const placing = mappings.filter(([aesthetic]) => /^[xy]/.test(aesthetic)).flatMap(([, to]) => columnsIn(to));
  const needed = distinct(placing).filter((title) => data.column(title).isCategorical && hasGaps(title));
  const conditions = [
    ...Object.entries(layer.where ?? {}).map(([title, values]) => condition(data, title, [values].flat())),
    ...needed.map((title) => `!is.na(${data.column(title).name})`),
  ];
  const drops = mappings.some(
    ([aesthetic, to]) =>
      columnsIn(to).some(hasGaps) ||
      (scaleIn(data, aesthetic).log && data.column(columnsIn(to)[0]).numbers.some((number) => number <= 0)),
  );
  return call(
    `geom_${layer.geom}`,
    aesCall(aes),
    { data: conditions.length > 0 && call('subset', 'data', conditions.join(' & ')) },
    Object.fromEntries(Object.entries(set).map(([key, value]) => [key, paint(value)])),
    {
      arrow: arrow && ARROW,
      position: dodge !== undefined && `position_dodge(width = ${dodge})`,
      'na.rm': drops && layer.geom !== 'ribbon' && !('na.rm' in set) && 'TRUE', // a ribbon would bridge its gaps
    },
  );
}

/**
 * @param {Data} data
 * @param {string} aesthetic
 */
function scaleIn({ recipe }, aesthetic) {
  const name = scaleOf(aesthetic);
  return (name && recipe.scales?.[name]) ?? {};
}

/**
 * @param {Data} data
 * @param {string} title
 * @param {(string | number)[]} values
 */
function condition(data, title, values) {
  const column = data.column(title);
  return `${column.name} ${values.length === 1 ? '==' : '%in%'} ${vector(values.map((value) => column.shown(value)))}`;
}

/**
 * @param {Data} data
 * @param {string} aesthetic
 * @param {Mapping} mapping
 * @param {number[]} rows
 */
function expression(data, aesthetic, mapping, rows) {
  const columns = columnsIn(mapping).map((title) => data.column(title));
  const [first, second] = columns.map(({ name }) => name);
  const { log, limits } = scaleIn(data, aesthetic);
  if (Array.isArray(mapping)) return second ? call('interaction', ...columns.map(({ name }) => name)) : (first ?? '1');
  if (typeof mapping === 'string') {
    // The scales of sizes and widths would drop what lies beyond their limits.
    const squish = limits && (aesthetic === 'size' || aesthetic === 'linewidth');
    return squish ? `scales::squish(${first}, ${ends(limits)})` : first;
  }
  if ('plus' in mapping) return `${first} + ${second}`;
  if ('midwayTo' in mapping) return `(${first} + ${second}) / 2`;
  if ('minus' in mapping) {
    const [means, spreads] = columns.map(({ cells }) => cells);
    const passesZero = log && rows.some((row) => Number(means[row]) < Number(spreads[row]));
    return passesZero ? `pmax(${first} - ${second}, 0)` : `${first} - ${second}`;
  }
  const side = mapping.halfway;
  if (columns[0].isCategorical) return `as.integer(${first}) ${side < 0 ? '-' : '+'} 0.5`;
  return log ? `10^halfway(log10(${first}), ${side})` : `halfway(${first}, ${side})`;
}
