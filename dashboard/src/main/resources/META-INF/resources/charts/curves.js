// An output against a variable or a dimension: a curve for each level of the series, in a panel for each facet.
import { MUTED } from './colours.js';
import { LAYER } from './drawing.js';
import { HATCHES, hatchBox } from './hatching.js';
import { DASHES, drawLegend, drawTitle } from './legend.js';
import { drawPanels, drawZero, panelAt } from './panels.js';
import { census, describeFixed, describePoint, facetTitles, panelNames } from './reading.js';
import { dots, holeKeys, holeTicks, isScattered } from './scatter.js';
import { timesCovered, traceCurves } from './traces.js';

/** @import { Drawing } from './drawing.js' */
/** @import { Chart } from '../types.js' */
/** @import { Cursor, Picture } from './Figure.js' */
/** @import { Key } from './legend.js' */
/** @import { Frame } from './panels.js' */
/** @import { Scale } from './scales.js' */
/** @import { Point, Trace } from './traces.js' */

const MAX_MARKERS = 25;
/** Beyond this many curves in a panel, thickening those that coincide would hide more than it shows. */
const MAX_TO_THICKEN = 12;
const OFF_SCALE = 'path://M0 0L10 0L5 9Z';
const LANE = 7;

/**
 * @param {Drawing} drawing
 * @param {Chart} chart
 * @param {string} name of its sweep
 * @param {{chart: Chart, name: string}} [overlay]
 * @returns {Picture}
 */
export function drawCurves(drawing, chart, name, overlay) {
  const { panels, levels, x, y } = traceCurves(chart, overlay?.chart);
  const marked = panels.flat().every(({ points }) => points.length <= MAX_MARKERS);
  const scattered = chart.x.sampled;
  if (x.banded) panels.forEach(dodge);

  drawTitle(drawing, chart.title || chart.field.label, describeFixed(chart));
  drawLegend(drawing, [
    ...levels
      .filter(({ label }) => label)
      .map(
        ({ label, colour, symbol }) =>
          /** @type {Key} */ (
            scattered ? { label, colour, symbol } : { label, colour, line: 'solid', symbol: marked && symbol }
          ),
      ),
    ...(overlay ? sweepKeys(chart, name, overlay) : []),
    ...gapKeys(chart, panels.flat()),
    ...holeKeys(panels.flat()),
  ]);
  const frames = drawPanels(drawing, { x, y, xLabel: chart.x.label, yLabel: chart.field.label, ...facetTitles(chart) });

  let thickened = false;
  frames.forEach((frame, index) => {
    const traces = panels[index];
    const covered =
      x.banded || scattered || traces.length > MAX_TO_THICKEN
        ? []
        : timesCovered(traces, (value) => frame.top(y.place(value)));
    thickened ||= covered.some(Boolean);
    if (!chart.field.logarithmic && chart.field.diverging) drawZero(drawing, frame, 'y');
    const curves = traces.filter((trace) => !isScattered(trace));
    drawGaps(drawing, frame, curves);
    for (const trace of curves) (marked ? drawErrorBars : drawBand)(drawing, frame, y, trace);
    drawing.plot(frame.box, x, y, [
      ...traces.map((trace, order) =>
        isScattered(trace)
          ? dots(trace, y, marked)
          : line(trace, y, { marked, faint: x.banded, covered: covered[order] }),
      ),
      ...holeTicks(traces, y),
      ...(chart.field.logarithmic ? traces.map((trace) => offScaleMarks(trace, y)) : []),
    ]);
  });

  const names = panelNames(chart);
  const unmatched = overlay && panelNames(overlay.chart).some((panel) => !names.includes(panel));
  /** @type {(panel: number, point: Point) => {x: number, y: number}} */
  const pixel = (panel, point) => ({
    x: frames[panel].left(point.x),
    y: heightIn(frames[panel], y.place(point.value)),
  });
  return {
    drawing,
    notes: [
      ...(thickened ? ['Where curves coincide, the one beneath is wider and paler.'] : []),
      ...(unmatched ? [`Panels that only “${overlay.name}” has are left out.`] : []),
    ],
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
 * The pixel of a place, kept within the panel. What has no place lies at the bottom.
 * @param {Frame} frame
 * @param {number} at
 */
function heightIn({ box, top }, at) {
  return Number.isNaN(at) ? box.y + box.height : Math.min(box.y + box.height, Math.max(box.y, top(at)));
}

/**
 * Sets the curves of a category side by side.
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
 * @param {string} name
 * @param {{chart: Chart, name: string}} overlay
 * @returns {Key[]}
 */
function sweepKeys(chart, name, overlay) {
  const fixed = describeFixed(overlay.chart);
  const differs = fixed && fixed !== describeFixed(chart);
  return [
    { label: name, colour: MUTED, ...(chart.x.sampled ? { symbol: 'circle' } : { line: 'solid' }) },
    {
      label: differs ? `${overlay.name} (${fixed})` : overlay.name,
      colour: MUTED,
      ...(overlay.chart.x.sampled ? { symbol: 'emptycircle' } : { line: 'dashed' }),
    },
  ];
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
 * @param {{marked: boolean, faint?: boolean, covered?: number}} look a line between categories only guides the eye
 */
function line({ points, colour, symbol, overlaid }, y, { marked, faint, covered = 0 }) {
  const places = points.map(({ value }) => y.place(value));
  const extra = Math.min(covered, 3) * 4;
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
    symbol: overlaid && !symbol.startsWith('empty') ? `empty${symbol}` : symbol,
    symbolSize: marked ? 7 + extra : 4,
    itemStyle: { color: colour },
    lineStyle: {
      width: (faint ? 1.3 : 2) + extra,
      opacity: faint || covered ? 0.6 : 1,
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

/**
 * The runs of neighbours that have the same key.
 * @template T
 * @param {T[]} items
 * @param {(item: T, index: number) => string} keyOf empty for items to leave out
 */
function runs(items, keyOf) {
  /** @type {{key: string, from: number, to: number}[]} */
  const found = [];
  items.forEach((item, index) => {
    const [key, last] = [keyOf(item, index), found.at(-1)];
    if (last?.key === key) last.to = index;
    else found.push({ key, from: index, to: index });
  });
  return found.filter(({ key }) => key);
}

/**
 * The pixels of a point's mean plus and minus its standard deviation, or null.
 * @param {Frame} frame
 * @param {Scale} y
 * @param {Point} point
 */
function spreadOf(frame, y, { x, value, sd }) {
  if (value === null || sd === null || Number.isNaN(y.place(value))) return null;
  return [value + sd, value - sd].map((end) => [frame.left(x), heightIn(frame, y.place(end))]);
}

/**
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {Scale} y
 * @param {Trace} trace
 */
function drawErrorBars(drawing, frame, y, { points, colour }) {
  for (const ends of points.map((point) => spreadOf(frame, y, point))) {
    const capped = ends?.flatMap(([x, top]) => [
      [x, top],
      [x - 3, top],
      [x + 3, top],
      [x, top],
    ]);
    if (capped) drawing.path(capped, { stroke: colour, lineWidth: 1.1 }, LAYER.spread);
  }
}

/**
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {Scale} y
 * @param {Trace} trace
 */
function drawBand(drawing, frame, y, { points, colour }) {
  const spreads = points.map((point) => spreadOf(frame, y, point) ?? []);
  for (const { from, to } of runs(spreads, (ends) => (ends.length ? 'spread' : ''))) {
    const run = spreads.slice(from, to + 1);
    const outline = [...run.map(([upper]) => upper), ...run.map(([, lower]) => lower).reverse()];
    drawing.path(outline, { fill: colour, opacity: 0.16 }, LAYER.spread);
  }
}

/**
 * Hatches where scenarios are not ok: the whole height if that holds for every curve, else a lane for each curve.
 * @param {Drawing} drawing
 * @param {Frame} frame
 * @param {Trace[]} traces
 */
function drawGaps(drawing, { box, left }, traces) {
  const alike = new Set(traces.map(({ panel, row, overlaid }) => panel.status[row] + overlaid)).size === 1;
  const troubled = traces.filter(({ panel, row }) => /[iuf]/.test(panel.status[row])).slice(0, alike ? 1 : undefined);
  const height = alike ? box.height : Math.min(LANE, box.height / 3 / troubled.length);
  troubled.forEach(({ points, colour }, lane) => {
    const y = box.y + box.height - (lane + 1) * height;
    /** @param {number} index of the point to the right of the edge */
    const edge = (index) =>
      points[index - 1] && points[index]
        ? left((points[index - 1].x + points[index].x) / 2)
        : box.x + (index && box.width);
    for (const { key, from, to } of runs(points, ({ status }) => ('iuf'.includes(status) ? status : ''))) {
      const area = { x: edge(from), y, width: Math.max(1, edge(to + 1) - edge(from)), height };
      hatchBox(drawing, area, HATCHES[key]);
      if (!alike) drawing.rect({ ...area, y: y + 0.5, height: height - 1 }, { stroke: colour });
    }
  });
}
