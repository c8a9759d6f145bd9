// An output as colour over two variables or dimensions.
import { drawCells, hatchKeys, shadingOf, valuesOf } from './cells.js';
import { mapRecipe } from './code/mapRecipe.js';
import { formatNumber, isDimension, levelOf, shorten } from './format.js';
import { drawColourBar, drawLegend, drawTitle } from './legend.js';
import { drawPanels, nearestPanel, panelAt } from './panels.js';
import { caption, describeFixed, describePoint, facetTitles, panelNames, titleOf, whyEmpty } from './reading.js';
import { bandScale, linearScale, logScale, MAX_BANDS, range } from './scales.js';
import { cropped, isWithin, spanOf, withColumns, withRows } from './select.js';
import { upTheWeb } from './species.js';
import { NAME_ROW } from './ticks.js';

/** @import { Drawing } from './drawing.js' */
/** @import { Axis, Chart } from '../types.js' */

/**
 * @param {Drawing} drawing
 * @param {Chart} whole
 * @param {import('./kinds.js').Context} context
 * @returns {import('./Figure.js').Picture}
 */
export function drawHeatMap(drawing, whole, { name, overlay, system, view }) {
  const inOrder = withColumns(whole, upTheWeb(whole.x, system, null));
  const chart = cropped(withRows(inOrder, upTheWeb(/** @type {Axis} */ (whole.series), system, null)), view.zoom);
  const peer = overlay && { ...overlay, chart: cropped(overlay.chart, view.zoom) };
  const shading = shadingOf(chart.field, valuesOf(peer ? [chart, peer.chart] : [chart]));
  const [x, y] = [chart.x, /** @type {Axis} */ (chart.series)].map(cellAxis);

  drawTitle(drawing, titleOf(chart), [overlay && name, describeFixed(chart)].filter(Boolean).join('; '));
  if (!whyEmpty(chart)) drawColourBar(drawing, chart.field.label, shading);
  drawLegend(drawing, hatchKeys(chart, shading.scale));
  const plan = { x: x.scale, y: y.scale, xLabel: x.label, yLabel: y.label, aspect: 0.9, ...facetTitles(chart) };
  const named = y.scale.banded && y.order.length > MAX_BANDS;
  const frames = drawPanels(drawing, { ...plan, height: named ? Math.max(200, NAME_ROW * y.order.length) : undefined });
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
    notes: caption(chart),
    recipe: () => mapRecipe(chart, { name, overlay: peer }),
    zoomTo(box) {
      const { left, top } = frames[nearestPanel(frames, box)];
      /** @type {(axis: Axis | null, cells: typeof x, pixel: typeof left, from: number, length: number) => (number | null)[]} */
      const under = (axis, { order, places }, pixel, from, length) =>
        order.map((index, at) =>
          isWithin(pixel(places[at]), [from, from + length]) ? (axis?.values?.[index] ?? null) : null,
        );
      const zoom = {
        x: spanOf(under(chart.x, x, left, box.x, box.width)),
        y: spanOf(under(chart.series, y, top, box.y, box.height)),
      };
      return zoom.x || zoom.y ? { x: zoom.x ?? view.zoom?.x, y: zoom.y ?? view.zoom?.y } : null;
    },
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
    const rounded = values ? order.map((index) => formatNumber(values[index], 3)) : [];
    const distinct = new Set(rounded).size === order.length && !values?.every(Number.isInteger);
    const scale = bandScale(distinct ? rounded : shorten(order.map((index) => levelOf(axis, index))));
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
