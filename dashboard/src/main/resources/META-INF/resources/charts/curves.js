// An output against a number: a curve for each level of the series, in a panel for each facet.
import { curvesRecipe } from './code/curvesRecipe.js';
import { INK, MUTED, PAPER } from './colours.js';
import { drawBand, drawErrorBars, drawGaps, heightIn } from './curveMarks.js';
import { formatNumber } from './format.js';
import { HATCHES } from './hatching.js';
import { DASHES, drawLegend, drawTitle } from './legend.js';
import { drawPanels, drawZero, nearestPanel, panelAt } from './panels.js';
import {
  caption,
  census,
  describeFixed,
  describePoint,
  facetTitles,
  neutralOf,
  panelNames,
  titleOf,
} from './reading.js';
import { extent } from './scales.js';
import { dots, holeKeys, holeTicks, isScattered } from './scatter.js';
import { cropped, spanOf } from './select.js';
import { hasManySeries, seriesStyles, sweepKeys, symbolOf } from './seriesKeys.js';
import { timesCovered, traceCurves } from './traces.js';

/** @import { Chart } from '../types.js' */
/** @import { Drawing } from './drawing.js' */
/** @import { Cursor, Picture } from './Figure.js' */
/** @import { Context } from './kinds.js' */
/** @import { Key } from './legend.js' */

/** @import { Scale } from './scales.js' */
/** @import { Level, Point, Trace } from './traces.js' */

const MAX_MARKERS = 25;
/** A share of the axis's height that the eye cannot tell from none. */
const UNSEEN = 0.004;
const OFF_SCALE = 'path://M0 0L10 0L5 9Z';
const CROSSING = { symbol: 'diamond', size: 10 };

/**
 * @param {Drawing} drawing
 * @param {Chart} whole
 * @param {Context} context
 * @returns {Picture}
 */
export function drawCurves(drawing, whole, context) {
  const { name, view } = context;
  const chart = cropped(whole, view.zoom);
  const overlay = context.overlay && { ...context.overlay, chart: cropped(context.overlay.chart, view.zoom) };
  const traced = traceCurves(chart, overlay?.chart);
  const { levels, x, y } = traced;
  const styles = seriesStyles(chart, levels, context);
  const panels = traced.panels.map((traces) =>
    traces.map((trace) => ({ ...trace, ...styles.styleOf(trace), label: trace.label })),
  );
  const many = hasManySeries(chart);
  const marked = !many && panels.flat().every(({ points }) => points.length <= MAX_MARKERS);
  const scattered = chart.x.sampled;
  if (x.banded) panels.forEach(dodge);
  const covered = x.banded || scattered || many ? new Map() : coveredLevels(panels, y);
  /** @param {Level} level */
  const strokeOf = ({ label, faded }) => {
    const extra = 3 * Math.min(covered.get(label) ?? 0, 3);
    return { width: (faded ? 1.2 : 2) + extra, opacity: extra ? 0.65 : faded ? 0.8 : 1, size: marked ? 7 + extra : 4 };
  };
  const crossings = x.banded || many ? [] : (chart.crossings ?? []);

  drawTitle(drawing, titleOf(chart), describeFixed(chart));
  drawLegend(drawing, [
    ...styles.keys.map((key) =>
      scattered
        ? key
        : /** @type {Key} */ ({ ...key, ...strokeOf(key), line: 'solid', symbol: marked ? key.symbol : '' }),
    ),
    ...sweepKeys(chart, context, true),
    ...gapKeys(chart, panels.flat()),
    ...holeKeys(panels.flat()),
    ...(crossings.length ? [{ label: 'changes sign', colour: INK, ...CROSSING, hollow: true }] : []),
  ]);
  const frames = drawPanels(drawing, { x, y, xLabel: chart.x.label, yLabel: chart.field.label, ...facetTitles(chart) });

  const neutral = neutralOf(chart.field);
  frames.forEach((frame, index) => {
    const traces = panels[index].toSorted((a, b) => Number(b.faded ?? false) - Number(a.faded ?? false));
    if (neutral !== null) drawZero(drawing, frame, 'y', y.place(neutral));
    const curves = traces.filter((trace) => !isScattered(trace));
    drawGaps(drawing, frame, curves);
    for (const trace of curves) (marked ? drawErrorBars : drawBand)(drawing, frame, y, trace);
    drawing.plot(frame.box, x, y, [
      ...traces.map((trace) => (isScattered(trace) ? dots(trace, y, marked) : line(trace, y, marked, strokeOf(trace)))),
      ...holeTicks(traces, y),
      ...(chart.field.logarithmic ? traces.map((trace) => offScaleMarks(trace, y)) : []),
      crossingMarks(
        crossings.filter(({ panel }) => panel === index),
        panels[index],
        x,
      ),
    ]);
  });

  const names = panelNames(chart);
  const unmatched = overlay && panelNames(overlay.chart).some((panel) => !names.includes(panel));
  /** @type {(panel: number, point: Point) => {x: number, y: number}} */
  const pixel = (panel, point) => ({
    x: frames[panel].left(point.x),
    y: heightIn(frames[panel], y.place(point.value)),
  });
  const notes = [
    ...(scattered ? [] : flatness(chart, panels.flat(), y)),
    ...caption(chart, overlay?.chart),
    ...(unmatched ? [`Panels that only “${overlay.name}” has are left out.`] : []),
  ];
  return {
    drawing,
    notes: [...notes, ...(covered.size ? ['A curve that others would hide is wider and paler.'] : [])],
    recipe: () => ({ ...curvesRecipe(chart, { name, overlay }, { levels, styles, marked }), caption: notes.join(' ') }),
    zoomTo: x.banded
      ? undefined
      : (box) => {
          const panel = nearestPanel(frames, box);
          const numbers = panels[panel].flatMap((trace) =>
            trace.points
              .filter((point) => Math.abs(pixel(panel, point).x - box.x - box.width / 2) <= box.width / 2)
              .map(({ column }) => trace.panel.times?.[trace.row][column] ?? trace.chart.x.values?.[column] ?? null),
          );
          const span = spanOf(numbers);
          return span ? { x: span } : null;
        },
    lengths: ([panel, row]) => [panels.length, panels[panel]?.length ?? 0, panels[panel]?.[row]?.points.length ?? 0],
    spot([panel, row, column]) {
      const trace = panels[panel][row];
      const point = trace.points[column];
      const sweep = overlay ? [trace.overlaid ? overlay.name : name] : [];
      return {
        ...pixel(panel, point),
        lines: [...describePoint(trace.chart, trace.panel, trace.row, point.column), names[panel], ...sweep],
        scenario: trace.overlaid || point.status === '.' ? undefined : trace.panel.scenario[trace.row][point.column],
      };
    },
    pick(left, top) {
      const panel = panelAt(frames, left, top);
      /** @type {Cursor | null} */
      let nearest = null;
      let least = Infinity;
      panels[panel]?.forEach((trace, row) =>
        trace.points.forEach((point, column) => {
          const at = pixel(panel, point);
          const distance = Math.hypot((scattered ? 1 : 3) * (at.x - left), at.y - top); // on curves, follow the pointer along x
          if (point.status !== '.' && distance < least) [nearest, least] = [[panel, row, column], distance];
        }),
      );
      return nearest;
    },
    locate: (scenario) =>
      panels.flatMap((traces, panel) =>
        traces
          .filter((trace) => !trace.overlaid)
          .flatMap((trace) => {
            const points = trace.points.filter(({ column }) => trace.panel.scenario[trace.row][column] === scenario);
            return points.length === 1 ? [pixel(panel, points[0])] : []; // not a whole curve of one scenario
          }),
      ),
  };
}

/**
 * For each level that is hidden in any panel, how many curves hide it. It then looks the same in all, and in the legend.
 * @param {Trace[][]} panels
 * @param {Scale} y
 */
function coveredLevels(panels, y) {
  /** @type {Map<string, number>} */
  const most = new Map();
  for (const all of panels) {
    const traces = all.filter(({ overlaid }) => !overlaid);
    timesCovered(traces, (value) => y.place(value) / (UNSEEN * (y.max - y.min))).forEach((times, order) => {
      const { label } = traces[order];
      if (times) most.set(label, Math.max(times, most.get(label) ?? 0));
    });
  }
  return most;
}

/**
 * Says so if every curve looks flat.
 * @param {Chart} chart
 * @param {Trace[]} traces
 * @param {Scale} y
 */
export function flatness({ x, complete }, traces, y) {
  const spans = traces.flatMap(({ points }) => {
    const values = points.map(({ value }) => value).filter((value) => Number.isFinite(y.place(value)));
    return values.length > 1 ? [extent(values) ?? [0, 0]] : [];
  });
  const looksFlat = spans.every(([low, high]) => y.place(high) - y.place(low) < UNSEEN * (y.max - y.min));
  if (!complete || !spans.length || !looksFlat) return [];
  const scale = Math.max(...spans.flat().map(Math.abs));
  const change = Math.max(...spans.map(([low, high]) => high - low));
  return change <= Math.max(1e-10 * scale, 1e-12 * (y.max - y.min))
    ? [`The output does not change with ${x.label} here.`]
    : [`The curves look flat: none changes by more than ${formatNumber(change, 2)}.`];
}

/**
 * @param {import('../types.js').Crossing[]} crossings
 * @param {Trace[]} traces
 * @param {Scale} x
 */
function crossingMarks(crossings, traces, x) {
  const data = crossings.map(({ row, x: value }) => ({
    value: [x.place(value), 0],
    itemStyle: { color: PAPER, borderColor: traces[row].colour, borderWidth: 1.8, opacity: 1 },
  }));
  return { type: 'scatter', data, symbol: CROSSING.symbol, symbolSize: CROSSING.size, z: 4 };
}

/**
 * Sets the curves of a treatment side by side.
 * @param {Trace[]} traces
 */
function dodge(traces) {
  const step = Math.min(0.07, 0.5 / traces.length);
  traces.forEach(({ points }, order) => {
    for (const point of points) point.x += (order - (traces.length - 1) / 2) * step;
  });
}

/**
 * @param {Chart} chart
 * @param {Trace[]} traces
 * @returns {Key[]}
 */
function gapKeys(chart, traces) {
  const hatches = [...'iuf'].filter((letter) =>
    traces.some((trace) => !isScattered(trace) && trace.points.some(({ status }) => status === letter)),
  );
  const offScale = [...new Set([chart, ...traces.map((trace) => trace.chart)])].some((one) => census(one).offScale);
  return [
    ...hatches.map((letter) => ({ label: HATCHES[letter].label, hatch: HATCHES[letter] })),
    ...(offScale ? [{ label: 'zero or less', colour: MUTED, symbol: OFF_SCALE }] : []),
  ];
}

/**
 * @param {Trace} trace
 * @param {Scale} y
 * @param {boolean} marked
 * @param {{width: number, opacity: number, size: number}} stroke
 */
function line(trace, y, marked, { width, opacity, size }) {
  const { points, colour, overlaid } = trace;
  const places = points.map(({ value }) => y.place(value));
  /** @param {number} index */
  const isAlone = (index) =>
    Number.isFinite(places[index]) && ![places[index - 1], places[index + 1]].some(Number.isFinite);
  const lonely = !marked && places.some((_, index) => isAlone(index));
  return {
    type: 'line',
    data: points.map((point, index) =>
      lonely && !isAlone(index) ? { value: [point.x, places[index]], symbol: 'none' } : [point.x, places[index]],
    ),
    showSymbol: marked || lonely,
    symbol: symbolOf(trace),
    symbolSize: overlaid ? Math.min(size, 7) : size,
    itemStyle: { color: colour },
    lineStyle: {
      width: overlaid ? Math.min(width, 2) : width,
      opacity: overlaid ? 1 : opacity,
      type: overlaid ? DASHES : 'solid',
      join: 'round',
    },
  };
}

/**
 * @param {Trace} trace
 * @param {Scale} y
 */
function offScaleMarks({ points, colour }, y) {
  const data = points.filter(({ value }) => value !== null && value <= 0).map((point) => [point.x, y.min]);
  const itemStyle = { color: colour, opacity: 1 };
  return { type: 'scatter', data, symbol: OFF_SCALE, symbolSize: 7, symbolOffset: [0, -4], clip: false, itemStyle };
}
