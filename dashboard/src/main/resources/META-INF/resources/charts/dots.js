// An output by name: a row for each species, patch or other category, and no line between them.
import { dotsRecipe } from './code/dotsRecipe.js';
import { MUTED } from './colours.js';
import { nearest } from './cursor.js';
import { LAYER } from './drawing.js';
import { isDimension } from './format.js';
import { HATCHES } from './hatching.js';
import { drawLegend, drawTitle } from './legend.js';
import { drawPanels, drawZero, panelAt } from './panels.js';
import { caption, describeFixed, describePoint, facetTitles, neutralOf, panelNames, titleOf } from './reading.js';
import { bandScale, range } from './scales.js';
import { hasManySeries, seriesStyles, sweepKeys, symbolOf } from './seriesKeys.js';
import { found, groupKeys, groupsOf, speciesAlong, upTheWeb } from './species.js';
import { NAME_ROW } from './ticks.js';
import { traceCurves } from './traces.js';

/** @import { Chart } from '../types.js' */
/** @import { Drawing } from './drawing.js' */
/** @import { Context } from './kinds.js' */
/** @import { Scale } from './scales.js' */
/** @import { Groups } from './species.js' */
/** @import { Point, Trace } from './traces.js' */

/** A longer list runs on in further columns, where there is room. */
const MAX_ROWS_IN_A_COLUMN = 64;
const NARROWEST_COLUMN = 290;
/** The few levels of a chain are easier to compare across panels in their own order. */
const MAX_UNSORTED = 6;
const CROSS = 'path://M0 1L1 0L5 4L9 0L10 1L6 5L10 9L9 10L5 6L1 10L0 9L4 5Z';

/**
 * @param {Chart} chart
 * @returns {'value' | 'listed'}
 */
export function usualOrder({ x, series, panels }) {
  return x.dimension !== false && (x.labels.length > MAX_UNSORTED || (!series && panels.length === 1))
    ? 'value'
    : 'listed';
}

/**
 * @param {Drawing} drawing
 * @param {Chart} chart
 * @param {Context} context
 * @returns {import('./Figure.js').Picture}
 */
export function drawDots(drawing, chart, context) {
  const { name, overlay, system, view } = context;
  const { panels, levels, names, y: values } = traceCurves(chart, overlay?.chart);
  const gaps = gapKeys(panels.flat(), values);
  // The marks of missing numbers get a margin of their own.
  const scale = gaps.length ? { ...values, min: values.min - 0.08 * (values.max - values.min) } : values;
  const species = speciesAlong(chart.x);
  const groups = species && groupsOf(system, view.group);
  const styles = seriesStyles(chart, levels, context);
  const groupOf = (/** @type {number} */ band) => (groups && species ? groups.of[species[band]] : undefined);
  const byGroup = groups && !chart.series;
  const order = rank(chart, panels.flat(), scale, names.length, groups, context);
  const crowd = Math.min(6, Math.max(...panels.map((traces) => traces.length)));
  const rowHeight = Math.max(NAME_ROW + 1, Math.min(30, 260 / order.length), 4 * crowd + 6);

  drawTitle(drawing, titleOf(chart), describeFixed(chart));
  drawLegend(drawing, groupKeys(groups, byGroup ? { symbol: 'circle' } : {}));
  drawLegend(drawing, [...styles.keys, ...sweepKeys(chart, context, false), ...gaps]);
  const places = layOut(
    drawing,
    chart,
    scale,
    order.map((band) => names[band]),
    rowHeight,
  );
  const neutral = neutralOf(chart.field);
  const searched = found(names, view.find);

  // A dot for each panel, trace and row; undefined where an overlay lacks the name.
  const dots = panels.map((traces, panel) =>
    traces.map((trace, lane) => {
      const byBand = new Map(trace.points.map((point) => [point.x, point]));
      const shift =
        hasManySeries(chart) || traces.length > 8
          ? 0
          : ((traces.length - 1) / 2 - lane) * Math.min(0.22, 0.7 / traces.length);
      return order.map((band, row) => {
        const [point, { frame, at }] = [byBand.get(band), places.of(panel, row)];
        const value = scale.place(point?.value ?? null);
        const colour = (byGroup && groupOf(band)?.colour) || styles.styleOf(trace).colour;
        const x = Number.isNaN(value) ? frame.box.x + 7 : frame.left(value);
        return { point, frame, colour, value, at: at + shift, x, y: frame.top(at + shift) };
      });
    }),
  );
  panels.forEach((traces, panel) => {
    order.forEach((band, row) => {
      const { frame, at } = places.of(panel, row);
      const stripe = { ...frame.box, y: frame.top(at + 0.5), height: frame.top(0) - frame.top(1) };
      if (searched.includes(band)) drawing.rect(stripe, { fill: '#e69f00', opacity: 0.25 }, LAYER.ground);
      // Where the dots' colours tell series apart, a strip tells the group.
      if (!byGroup && groupOf(band))
        drawing.rect({ ...stripe, width: 4 }, { fill: groupOf(band)?.colour }, LAYER.ground);
    });
    for (const { frame, rows } of places.columns(panel)) {
      if (neutral !== null) drawZero(drawing, frame, 'x', scale.place(neutral));
      const series = traces.map((trace, lane) => {
        const own = dots[panel][lane].filter((dot) => dot.frame === frame && dot.point && dot.point.status !== '.');
        for (const { point, y, colour } of own) drawSpread(drawing, frame, scale, point, y, colour);
        const symbol = symbolOf({ ...trace, ...styles.styleOf(trace) });
        const data = own.map(({ value, at, colour }) => ({
          itemStyle: { color: colour, opacity: 1 },
          ...(Number.isNaN(value)
            ? { value: [scale.min, at], symbol: CROSS, symbolSize: 6, symbolOffset: [7, 0] }
            : { value: [value, at] }),
        }));
        return { type: 'scatter', data, symbol, symbolSize: hasManySeries(chart) ? 5 : 8, clip: false };
      });
      drawing.plot(frame.box, scale, rows, series);
    }
  });

  const titles = panelNames(chart);
  const tooTight = rowHeight * drawing.stretch < NAME_ROW;
  return {
    drawing,
    notes: [...caption(chart, overlay?.chart), ...(tooTight ? ['At this height, some names are left out.'] : [])],
    recipe() {
      const rows = order.map((band) => ({ name: names[band], group: groupOf(band)?.label }));
      const recipe = dotsRecipe(chart, context, { levels, styles }, rows, byGroup ? groups : undefined);
      return { ...recipe, caption: caption(chart, overlay?.chart).join(' ') };
    },
    lengths: ([panel]) => [panels.length, order.length, panels[panel]?.length ?? 0],
    spot([panel, row, lane]) {
      const [{ point, x, y }, trace] = [dots[panel][lane][row], panels[panel][lane]];
      const sweep = overlay ? [trace.overlaid ? overlay.name : name] : [];
      const lines = point
        ? describePoint(trace.chart, trace.panel, trace.row, point.column)
        : [`${names[order[row]]} is not in this sweep`];
      const opens = point && !trace.overlaid && point.status !== '.';
      return {
        x,
        y,
        lines: [...lines, groupOf(order[row])?.label ?? '', titles[panel], ...sweep],
        scenario: opens ? trace.panel.scenario[trace.row][point.column] : undefined,
      };
    },
    pick(x, y) {
      const panel = panels.findIndex(
        (_, index) =>
          panelAt(
            places.columns(index).map(({ frame }) => frame),
            x,
            y,
          ) >= 0,
      );
      if (panel < 0) return null;
      const near = dots[panel]
        .flat()
        .map((dot) => ({ x: panelAt([dot.frame], x, y) < 0 ? Infinity : dot.x / 20, y: dot.y }));
      const index = nearest(near, x / 20, y); // the row counts most
      return index < 0 ? null : [panel, index % order.length, Math.floor(index / order.length)];
    },
  };
}

/**
 * The bands from the top row down.
 * @param {Chart} chart
 * @param {Trace[]} traces
 * @param {Scale} scale
 * @param {number} count of the names, with those that only an overlay has
 * @param {Groups | null} groups
 * @param {Context} context
 */
function rank(chart, traces, scale, count, groups, { system, view }) {
  const order = view.order ?? usualOrder(chart);
  const species = speciesAlong(chart.x);
  if (order === 'listed') {
    const own = species ? upTheWeb(chart.x, system, null).reverse() : [];
    return [...new Set([...own, ...range(count)])];
  }
  const sums = range(count).map(() => ({ sum: 0, count: 0 }));
  for (const { x, value } of traces.filter(({ overlaid }) => !overlaid).flatMap(({ points }) => points)) {
    if (Number.isNaN(scale.place(value))) continue;
    sums[x].sum += scale.place(value);
    sums[x].count++;
  }
  const means = sums.map(({ sum, count }) => (count ? sum / count : -Number.MAX_VALUE));
  const heights = range(count).map((band) =>
    order === 'group' && groups && species ? groups.all.indexOf(groups.of[species[band]]) : 0,
  );
  return range(count).sort((a, b) => heights[b] - heights[a] || means[b] - means[a]);
}

/**
 * Draws the panels, and tells where each row is in them.
 * @param {Drawing} drawing
 * @param {Chart} chart
 * @param {Scale} x
 * @param {string[]} names from the top down
 * @param {number} rowHeight
 */
function layOut(drawing, chart, x, names, rowHeight) {
  const wanted = chart.panels.length > 1 ? 1 : Math.ceil(names.length / MAX_ROWS_IN_A_COLUMN);
  const count = Math.max(1, Math.min(wanted, Math.floor(drawing.width / NARROWEST_COLUMN)));
  const length = Math.ceil(names.length / count);
  const top = drawing.height;
  const selfNamed = isDimension(chart.x, 'species', 'patch', 'population', 'pair', 'source', '_point');
  const columns = range(count).map((column) => {
    const rows = bandScale(range(length).map((row) => names[(column + 1) * length - 1 - row] ?? ''));
    const area = { x: (column * drawing.width) / count, width: drawing.width / count };
    const labels = { xLabel: chart.field.label, yLabel: selfNamed ? '' : chart.x.label, ...facetTitles(chart) };
    drawing.height = top;
    return {
      rows,
      frames: drawPanels(drawing, { x, y: rows, ...labels, area, height: length * rowHeight, narrowest: 130 }),
    };
  });
  return {
    /** @param {number} panel */
    columns: (panel) => columns.map(({ rows, frames }) => ({ rows, frame: frames[panel] })),
    /** @param {number} panel @param {number} row */
    of: (panel, row) => ({ frame: columns[Math.floor(row / length)].frames[panel], at: length - 1 - (row % length) }),
  };
}

/**
 * @param {Drawing} drawing
 * @param {import('./panels.js').Frame} frame
 * @param {Scale} scale
 * @param {Point | undefined} point
 * @param {number} y
 * @param {string} colour
 */
function drawSpread(drawing, { left }, scale, point, y, colour) {
  if (!point?.sd || point.value === null || Number.isNaN(scale.place(point.value))) return;
  const [from, to] = [point.value - point.sd, point.value + point.sd].map((end) => scale.place(end));
  drawing.line(
    left(from > scale.min ? from : scale.min),
    y,
    left(to),
    y,
    { stroke: colour, lineWidth: 1.2 },
    LAYER.spread,
  );
}

/**
 * @param {Trace[]} traces
 * @param {Scale} scale
 */
function gapKeys(traces, scale) {
  const gaps = traces
    .flatMap(({ points }) => points)
    .filter(({ value, status }) => status !== '.' && Number.isNaN(scale.place(value)));
  const causes = new Set(gaps.map(({ value, status }) => (value === null ? HATCHES[status].label : 'zero or less')));
  return causes.size ? [{ label: [...causes].join(', '), colour: MUTED, symbol: CROSS, size: 6 }] : [];
}
