// The ways to draw a chart, and which of them suit it.
import { drawCurves } from './curves.js';
import { drawDots } from './dots.js';
import { isDimension } from './format.js';
import { drawHeatMap } from './heatMap.js';
import { drawLandscape } from './landscape.js';
import { drawMatrix } from './matrix.js';
import { canBeDrawn, drawChartAsWeb } from './web.js';

/** @import { Axis, Chart, System } from '../types.js' */

/**
 * How a chart is looked at. None of it changes the numbers.
 * @typedef {object} View
 * @property {string} [kind]
 * @property {string} [order] of dots: value, group or listed
 * @property {string} [group] the name of a way to group species; empty for none
 * @property {string} [find]
 * @property {import('./Figure.js').Zoom | null} [zoom]
 */

/**
 * @typedef {object} Context
 * @property {string} name of the chart's sweep
 * @property {{chart: Chart, name: string}} [overlay] the same plot of a second sweep
 * @property {System} system
 * @property {View} view
 * @property {(changes: View) => void} [onView]
 * @property {number} [chosenPatch]
 * @property {(choice: {patch: number, panel: number, row: number}) => void} [onPatch]
 */

/**
 * @typedef {object} Kind
 * @property {string} name
 * @property {string} label
 * @property {(chart: Chart, system: System) => unknown} suits
 * @property {(drawing: import('./drawing.js').Drawing, chart: Chart, context: Context) => import('./Figure.js').Picture} draw
 * @property {boolean} [holdsOverlay] otherwise a second sweep gets a figure of its own, in the same colours
 */

const MAX_MAPS = 12;
const MAX_NAMED_POINTS = 100;
const MIN_PATCHES_ON_A_MAP = 3;

/** @param {Axis | null} axis */
const isNames = (axis) =>
  axis && !axis.numeric && (!axis.sampled || (axis.name === '_point' && axis.size <= MAX_NAMED_POINTS));

/** @param {Chart} chart */
const isByName = ({ kind, x, panels }) => kind === 'curves' && isNames(x) && !panels[0].times;

/** @param {Chart} chart */
const isMatrix = ({ kind, x, series }) =>
  kind === 'map' && [x, series].every((axis) => isNames(axis) && axis?.dimension !== false);

/** @param {Chart} chart */
const countLayers = ({ panels }) => panels.length * panels[0].values.length;

/** @type {Kind[]} the first that suits a chart is its usual one */
const KINDS = [
  {
    name: 'landscape',
    label: 'Map',
    draw: drawLandscape,
    suits: (chart, { landscape }) =>
      isByName(chart) &&
      isDimension(chart.x, 'patch', 'other_patch') &&
      chart.x.labels.length === landscape?.patches &&
      landscape.patches >= MIN_PATCHES_ON_A_MAP &&
      countLayers(chart) <= MAX_MAPS,
  },
  { name: 'dots', label: 'Dots', draw: drawDots, suits: isByName, holdsOverlay: true },
  {
    name: 'web',
    label: 'Web',
    draw: drawChartAsWeb,
    suits: (chart, { web }) =>
      isByName(chart) &&
      isDimension(chart.x, 'species', 'other_species') &&
      countLayers(chart) === 1 &&
      canBeDrawn(web) &&
      chart.x.labels.length === web?.species,
  },
  { name: 'matrix', label: 'Matrix', draw: drawMatrix, suits: isMatrix },
  {
    name: 'heat-map',
    label: 'Heat map',
    draw: drawHeatMap,
    suits: (chart) => chart.kind === 'map' && !isMatrix(chart),
  },
  {
    name: 'curves',
    label: 'Curves',
    draw: drawCurves,
    suits: (chart) => chart.kind === 'curves' && !isByName(chart),
    holdsOverlay: true,
  },
];

/**
 * @param {Chart} chart
 * @param {System} system
 */
export const kindsOf = (chart, system) => KINDS.filter(({ suits }) => suits(chart, system));
