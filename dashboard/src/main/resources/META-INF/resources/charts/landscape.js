// A map of the patches: circles by area at their coordinates, with their routes and the direction of flow.
import { shadingOf, valuesOf } from './cells.js';
import { landscapeRecipe } from './code/landscapeRecipe.js';
import { INK } from './colours.js';
import { nearest } from './cursor.js';
import { textWidth } from './drawing.js';
import { describeLevel, formatNumber, plural } from './format.js';
import { mapLayout } from './landscapeLayout.js';
import { drawColourBar, drawLegend, drawTitle } from './legend.js';
import { fillOf, NAME, nameLabel, NO_VALUE, OUTLINE, PLAIN, sizing } from './nodes.js';
import { drawPanels, nearestPanel, panelAt } from './panels.js';
import { WITH_A_PATCH } from './patchCorrelation.js';
import { caption, describeFixed, describePoint, panelNames, titleOf, whyEmpty } from './reading.js';
import { range } from './scales.js';
import { isWithin } from './select.js';
import { found } from './species.js';

/** @import { Chart, Landscape } from '../types.js' */
/** @import { Drawing } from './drawing.js' */
/** @import { Picture } from './Figure.js' */
/** @import { Context } from './kinds.js' */
/** @import { Frame } from './panels.js' */

/** Where more patches are in view, only those that stand out are named. */
const MAX_NAMED = 45;
const NAMED_EXTREMES = 5;
const LONGEST_NAME = 130;
const ROUTE = '#7d99ab';
const CHOSEN = '#e69f00';
const ARROW = 'path://M5 0L9 10L5 7L1 10Z';

/**
 * @param {Drawing} drawing
 * @param {Chart | null} chart by patch, with a map for each of its series and panels; none for the bare landscape
 * @param {Context} context whose system has a landscape
 * @returns {Picture}
 */
export function drawLandscape(drawing, chart, { name, overlay, system, view, chosenPatch, onPatch }) {
  const landscape = /** @type {Landscape} */ (system.landscape);
  const { patches, areas = [], geographic } = landscape;
  const names = range(patches).map((patch) => landscape.names?.[patch] ?? `Patch ${patch + 1}`);
  const { places, x, y, shape } = mapLayout(landscape, view.zoom);
  const inView = range(patches).filter(
    (patch) => isWithin(places[patch][0], [x.min, x.max]) && isWithin(places[patch][1], [y.min, y.max]),
  );
  const layers = layersOf(chart);
  // A patch's correlation with itself would leave no colours for the weak ones with the others.
  const itself = chart?.field.name === WITH_A_PATCH ? chosenPatch : undefined;
  const shading =
    chart &&
    shadingOf(
      chart.field,
      valuesOf(overlay ? [chart, overlay.chart] : [chart]).filter((_, at) => at !== itself),
    );
  const across = Math.min(layers.length, Math.max(1, Math.floor(drawing.width / 340)));
  const spacing = Math.min(800, drawing.width / across) * Math.sqrt(shape / Math.max(1, inView.length));
  const uneven = new Set(areas).size > 1;
  const sizes = uneven ? sizing('Area', areas, Math.max(14, Math.min(34, 0.85 * spacing))) : null;
  /** @param {number} patch */
  const diameter = (patch) => sizes?.of(areas[patch]) ?? Math.max(5, Math.min(24, 0.4 * spacing));

  const subtitle = chart ? [overlay && name, describeFixed(chart)].filter(Boolean).join('; ') : '';
  const title = chart ? titleOf(chart) : 'Landscape';
  drawTitle(drawing, title, subtitle);
  if (chart && shading && !whyEmpty(chart)) drawColourBar(drawing, chart.field.label, shading);
  drawLegend(drawing, [
    ...(sizes?.keys ?? []),
    ...(landscape.links.length
      ? [
          {
            label: landscape.directed ? 'route, with its flow' : 'route',
            colour: ROUTE,
            line: /** @type {const} */ ('solid'),
            symbol: landscape.directed ? 'path://M10 5L0 9L3 5L0 1Z' : '',
            size: 9,
          },
        ]
      : []),
    ...(shading && layers.some(({ values }) => values.some((value) => Number.isNaN(shading.scale.place(value))))
      ? [NO_VALUE]
      : []),
  ]);
  const [xLabel, yLabel] = !landscape.places ? ['', ''] : geographic ? ['Longitude (°E)', 'Latitude (°N)'] : ['x', 'y'];
  const widest = landscape.places || patches > 12 ? 900 : patches > 2 ? 380 : 260;
  const frames = drawPanels(drawing, {
    x,
    y,
    xLabel,
    yLabel,
    shape,
    columns: layers.map((layer) => layer.title),
    narrowest: 280,
    widest,
  });

  const searched = [...found(names, view.find), ...(chosenPatch === undefined ? [] : [chosenPatch])];
  frames.forEach((frame, index) => {
    const { values } = layers[index];
    const ranked = inView
      .filter((patch) => values[patch] != null && patch !== itself)
      .sort((a, b) => Number(values[b]) - Number(values[a]));
    const named = new Set([...searched, ...(inView.length <= MAX_NAMED ? inView : ranked.slice(0, NAMED_EXTREMES))]);
    const circles = inView
      .toSorted((a, b) => Number(searched.includes(a)) - Number(searched.includes(b)) || diameter(b) - diameter(a))
      .map((patch) => ({
        value: places[patch],
        symbolSize: diameter(patch),
        itemStyle: {
          color: patch === itself ? INK : shading ? fillOf(shading, values[patch]) : PLAIN,
          opacity: 1,
          ...(searched.includes(patch)
            ? { borderColor: patch === chosenPatch ? INK : CHOSEN, borderWidth: 2.5 }
            : { borderColor: OUTLINE, borderWidth: 0.6 }),
        },
        label: named.has(patch)
          ? labelOf(names[patch], frame, places[patch], diameter(patch), searched.includes(patch))
          : undefined,
      }));
    drawing.plot(frame.box, x, y, [
      ...routes(landscape, places, frame),
      { type: 'scatter', data: circles, z: 4, labelLayout: { hideOverlap: true } },
    ]);
  });

  /** @type {(layer: number, patch: number) => {x: number, y: number}} */
  const pixel = (layer, patch) => ({ x: frames[layer].left(places[patch][0]), y: frames[layer].top(places[patch][1]) });
  const notes = [
    ...(chart ? caption(chart) : [`${plural(patches, 'patch', 'patches')}.`]),
    ...(landscape.places || patches < 3 ? [] : ['The patches have no coordinates, so their places are schematic.']),
    ...(landscape.open && patches > 1 ? ['Every two patches are linked, so no route is drawn.'] : []),
    ...(landscape.linksOmitted ? ['The routes are too many to draw.'] : []),

    ...(inView.length < patches ? [`Shows ${inView.length} of the ${plural(patches, 'patch', 'patches')}.`] : []),
  ];
  return {
    drawing,
    notes: [...notes, ...(chart && inView.length > MAX_NAMED ? ['The highest values are named.'] : [])],
    hints: onPatch && chosenPatch === undefined ? ['Click a patch for its correlation with the others.'] : [],
    recipe: () => ({
      ...landscapeRecipe(chart, {
        landscape,
        names,
        places,
        x,
        y,
        shape,
        title,
        subtitle,
        peer: overlay?.chart,
        named: inView.length <= MAX_NAMED,
      }),
      caption: notes.join(' '),
    }),
    zoomTo(box) {
      const frame = frames[nearestPanel(frames, box)];
      /** @param {number} pixel */
      const east = (pixel) => x.min + ((pixel - frame.box.x) / frame.box.width) * (x.max - x.min);
      /** @param {number} pixel */
      const north = (pixel) => y.max - ((pixel - frame.box.y) / frame.box.height) * (y.max - y.min);
      return { x: [east(box.x), east(box.x + box.width)], y: [north(box.y + box.height), north(box.y)] };
    },
    lengths: () => [layers.length, 1, inView.length],
    spot([layer, , order]) {
      const [patch, { panel, row, title: layerTitle }] = [inView[order], layers[layer]];
      const numbers = chart?.panels[panel];
      const computed = numbers && numbers.status[row][patch] !== '.';
      const run = () => onPatch?.({ patch, panel, row });
      return {
        ...pixel(layer, patch),
        lines: [
          ...(chart && numbers
            ? describePoint(chart, numbers, row, patch, [names[patch], layerTitle])
            : [names[patch]]),
          uneven ? `Area: ${formatNumber(areas[patch])}` : '',
        ],
        scenario: computed ? numbers.scenario[row][patch] : undefined,
        action: computed && onPatch ? { label: 'Show its correlation with the others', run } : undefined,
      };
    },
    pick(left, top) {
      const layer = panelAt(frames, left, top);
      const order =
        layer < 0
          ? -1
          : nearest(
              inView.map((patch) => pixel(layer, patch)),
              left,
              top,
              40,
            );
      return order < 0 ? null : [layer, 0, order];
    },
  };
}

/** @param {Chart | null} chart */
function layersOf(chart) {
  if (!chart) return [{ title: '', panel: 0, row: 0, values: [] }];
  return panelNames(chart).flatMap((name, panel) =>
    chart.panels[panel].values.map((values, row) => {
      const title = [name, chart.series && describeLevel(chart.series, row)].filter(Boolean).join(', ');
      return { title, panel, row, values };
    }),
  );
}

/**
 * A name above its patch, turned so that it stays within the panel.
 * @param {string} name
 * @param {Frame} frame
 * @param {number[]} place
 * @param {number} diameter
 * @param {boolean} bold
 */
function labelOf(name, { box, left, top }, [east, north], diameter, bold) {
  const half = Math.min(LONGEST_NAME, textWidth(name, { ...NAME, bold })) / 2 + 3;
  const align = left(east) - half < box.x ? 'left' : left(east) + half > box.x + box.width ? 'right' : 'center';
  const position = top(north) - diameter / 2 - 16 < box.y ? 'bottom' : 'top';
  // ECharts takes a line's height from a Chinese glyph, and so too small where no font has one: hence the margin.
  return nameLabel(name, LONGEST_NAME, { position, align, minMargin: 4 }, bold);
}

/**
 * The lines between patches, and an arrowhead on each that runs one way.
 * @param {Landscape} landscape
 * @param {number[][]} places
 * @param {Frame} frame
 */
function routes({ links, directed }, places, { left, top }) {
  const lineStyle = { color: ROUTE, width: links.length > 200 ? 0.7 : 1.5, opacity: links.length > 1000 ? 0.4 : 1 };
  const ends = links.map((link) => link.map((patch) => places[patch]));
  const lines = {
    type: 'lines',
    coordinateSystem: 'cartesian2d',
    data: ends.map((coords) => ({ coords })),
    lineStyle,
    clip: true,
  };
  const heads = (directed ? ends : []).map(([from, to]) => ({
    value: from.map((start, axis) => start + 0.58 * (to[axis] - start)), // past the middle, so that opposite ones part
    symbolRotate: (-Math.atan2(left(to[0]) - left(from[0]), top(from[1]) - top(to[1])) * 180) / Math.PI,
  }));
  return [
    lines,
    {
      type: 'scatter',
      data: heads,
      symbol: ARROW,
      symbolSize: links.length > 100 ? 6 : 10,
      itemStyle: { color: ROUTE, opacity: 1 },
    },
  ];
}
