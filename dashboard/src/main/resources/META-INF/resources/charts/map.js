// An output as colour over two variables or dimensions.
import { drawCells, hatchOf, shadingOf } from './cells.js';
import { isDimension, levelOf, shorten } from './format.js';
import { HATCHES } from './hatching.js';
import { drawColourBar, drawLegend, drawTitle } from './legend.js';
import { drawPanels, panelAt } from './panels.js';
import { describeFixed, describePoint, facetTitles, panelNames, whyEmpty } from './reading.js';
import { bandScale, linearScale, logScale, range } from './scales.js';

/** @import { Drawing } from './drawing.js' */
/** @import { Axis, Chart } from '../types.js' */

/** So few values each get an equal band and a tick of their own. */
const MAX_BANDS = 8;

/**
 * @param {Drawing} drawing
 * @param {Chart} chart
 * @param {{name?: string, peers?: Chart[]}} comparison the name of its sweep, and the maps that share its colours
 * @returns {import('./Figure.js').Picture}
 */
export function drawMap(drawing, chart, { name = '', peers = [chart] } = {}) {
  const shading = shadingOf(
    chart.field,
    peers.flatMap(({ panels }) => panels.flatMap(({ values }) => values.flat())),
  );
  const [x, y] = [chart.x, /** @type {Axis} */ (chart.series)].map(cellAxis);

  drawTitle(drawing, chart.title || chart.field.label, [name, describeFixed(chart)].filter(Boolean).join('; '));
  if (!whyEmpty(chart)) drawColourBar(drawing, chart.field.label, shading);
  drawLegend(drawing, hatchKeys(chart, shading.scale));
  const plan = { x: x.scale, y: y.scale, xLabel: x.label, yLabel: y.label, aspect: 0.9, ...facetTitles(chart) };
  const frames = drawPanels(drawing, plan);
  chart.panels.forEach(({ values, status }, panel) =>
    drawCells(drawing, frames[panel], { columns: x.edges, rows: y.edges }, shading, (row, column) => ({
      value: values[y.order[row]][x.order[column]],
      status: status[y.order[row]][x.order[column]],
    })),
  );

  /** @type {(panel: number, row: number, column: number) => {x: number, y: number}} */
  const pixel = (panel, row, column) => ({
    x: frames[panel].left(x.places[column]),
    y: frames[panel].top(y.places[row]),
  });
  return {
    drawing,
    upward: true,
    lengths: () => [frames.length, y.order.length, x.order.length],
    spot([index, row, column]) {
      const [panel, series, point] = [chart.panels[index], y.order[row], x.order[column]];
      return {
        ...pixel(index, row, column),
        lines: [...describePoint(chart, panel, series, point), panelNames(chart)[index]],
        scenario: panel.status[series][point] === '.' ? undefined : panel.scenario[series][point],
      };
    },
    pick(left, top) {
      const panel = panelAt(frames, left, top);
      if (panel < 0) return null;
      const row = y.edges.slice(1, -1).filter((edge) => frames[panel].top(edge) > top).length;
      const column = x.edges.slice(1, -1).filter((edge) => frames[panel].left(edge) < left).length;
      return [panel, row, column];
    },
    locate: (scenario) =>
      chart.panels.flatMap((panel, index) => {
        const cells = y.order.flatMap((series, row) =>
          x.order.flatMap((point, column) =>
            panel.scenario[series][point] === scenario ? [pixel(index, row, column)] : [],
          ),
        );
        return cells.length === 1 ? cells : [];
      }),
  };
}

/**
 * Sorts the values of an axis, and gives each a cell that reaches halfway to its neighbours.
 * @param {Axis} axis
 */
export function cellAxis(axis) {
  const { values } = axis;
  const label = isDimension(axis, 'time') ? 'Time point' : axis.label;
  const order = range(axis.labels.length).sort((a, b) => (values ? values[a] - values[b] : 0));
  if (!values || values.length <= MAX_BANDS) {
    const scale = bandScale(shorten(order.map((index) => levelOf(axis, index))));
    return { label, order, scale, places: range(order.length), edges: range(order.length + 1).map((at) => at - 0.5) };
  }
  const places = order.map((index) => (axis.logarithmic ? Math.log10(values[index]) : values[index]));
  const last = places.length - 1;
  const padded = [2 * places[0] - places[1], ...places, 2 * places[last] - places[last - 1]];
  const edges = range(places.length + 1).map((index) => (padded[index] + padded[index + 1]) / 2);
  const ends = [edges[0], edges[last + 1]];
  const scale = axis.logarithmic
    ? logScale(
        ends.map((at) => 10 ** at),
        { margin: 0 },
      )
    : linearScale(ends, { margin: 0 });
  return { label, order, scale, places, edges };
}

/**
 * @param {Chart} chart
 * @param {import('./scales.js').Scale} scale
 */
function hatchKeys(chart, scale) {
  const used = new Set();
  for (const { values, status } of chart.panels) {
    values.forEach((row, series) =>
      row.forEach((value, x) => used.add(hatchOf(status[series][x], scale.place(value)))),
    );
  }
  return Object.entries(HATCHES)
    .filter(([letter]) => used.has(letter))
    .map(([letter, hatch]) => ({
      hatch,
      label: letter === 'o' && chart.field.logarithmic ? 'no value above zero' : hatch.label,
    }));
}
