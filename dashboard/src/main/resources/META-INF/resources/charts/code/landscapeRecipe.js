// The recipe of a map: the chart's table with the place and area of each patch, then a row for each route in each panel.
import { valuesOf } from '../cells.js';
import { describeLevel } from '../format.js';
import { chartBasis } from './chartBasis.js';
import { cellsOf, freeColumn } from './chartTable.js';
import { shadingScale } from './shadingScale.js';

/** @import { Chart, Landscape } from '../../types.js' */
/** @import { Scale } from '../scales.js' */
/** @import { Layer, Recipe } from './recipe.js' */

const MANY_PATCHES = 50;

/**
 * @param {Chart | null} chart
 * @param {object} map
 * @param {Landscape} map.landscape
 * @param {string[]} map.names
 * @param {number[][]} map.places
 * @param {Scale} map.x
 * @param {Scale} map.y
 * @param {number} map.shape
 * @param {string} map.title
 * @param {string} map.subtitle
 * @param {Chart} [map.peer] shares the range of the colours
 * @param {boolean} map.named
 * @returns {Recipe}
 */
export function landscapeRecipe(chart, { landscape, names, places, x, y, shape, title, subtitle, peer, named }) {
  const basis = chart && chartBasis(chart);
  const own = basis?.recipe.table ?? { columns: ['patch'], rows: names.map((name) => [name]) };
  const [east, north] = landscape.geographic ? ['longitude', 'latitude'] : ['x', 'y'];
  const added = ['kind', east, north, 'area', `to_${east}`, `to_${north}`].map((name) => freeColumn(own.columns, name));
  const [kind, across, up, area, xend, yend] = added;
  const facets = [...(basis?.columns.facets ?? []), basis?.columns.series].filter((column) => column !== undefined);
  const { series } = chart ?? {};
  if (series && basis?.columns.series) {
    basis.recipe.levels[basis.columns.series] = cellsOf(series);
    basis.recipe.names[basis.columns.series] = series.labels.map((_, index) => describeLevel(series, index));
  }

  const rows = own.rows.flatMap((cells, index) => {
    const patch = index % names.length;
    const row = [...cells, 'patch', ...places[patch], landscape.areas?.[patch] ?? 1, null, null];
    const panel = cells.map((cell, column) => (facets.includes(own.columns[column]) ? cell : null));
    const routes = patch === names.length - 1 ? landscape.links : [];
    return [row, ...routes.map(([from, to]) => [...panel, 'route', ...places[from], null, ...places[to]])];
  });
  const uneven = new Set(landscape.areas).size > 1;
  const largest = names.length > MANY_PATCHES ? 4 : 6;
  const place = { x: across, y: up };
  /** @type {(Layer | false)[]} */
  const layers = [
    landscape.links.length > 0 && {
      geom: 'segment',
      aes: { ...place, xend, yend },
      where: { [kind]: 'route' },
      set: { colour: '#7d99ab' },
    },
    // At its end, an arrowhead would lie under the patch.
    Boolean(landscape.directed) && {
      geom: 'segment',
      aes: { ...place, xend: { column: across, midwayTo: xend }, yend: { column: up, midwayTo: yend } },
      where: { [kind]: 'route' },
      set: { colour: '#7d99ab' },
      arrow: true,
    },
    {
      geom: 'point',
      aes: { ...place, size: uneven ? area : undefined, fill: basis?.columns.value },
      where: { [kind]: 'patch' },
      set: { shape: 21, ...(uneven ? {} : { size: largest - 2 }), ...(chart ? {} : { fill: 'grey80' }) },
    },
    named && {
      geom: 'text',
      aes: { ...place, label: basis?.columns.x ?? 'patch' },
      where: { [kind]: 'patch' },
      set: { size: 2.8, vjust: -1.3 },
    },
  ];
  const hidden = !landscape.places;
  return {
    ...basis?.recipe,
    table: { columns: [...own.columns, ...added], rows },
    layers: layers.filter((layer) => layer !== false),
    facets,
    scales: {
      x: { title: landscape.geographic ? 'Longitude (°E)' : 'x', limits: [x.min, x.max], hidden },
      y: { title: landscape.geographic ? 'Latitude (°N)' : 'y', limits: [y.min, y.max], hidden },
      size: { title: 'Area', range: [0, largest] },
      ...(chart ? { fill: shadingScale(chart.field, valuesOf(peer ? [chart, peer] : [chart])) } : {}),
    },
    equal: Number(((shape * (x.max - x.min)) / (y.max - y.min)).toPrecision(4)),
    title,
    subtitle,
  };
}
