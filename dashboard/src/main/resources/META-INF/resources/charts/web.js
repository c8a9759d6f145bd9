// A food web: each species at its trophic level, with arrows from resources to consumers.
import { shadingOf, valuesOf } from './cells.js';
import { INK, MUTED } from './colours.js';
import { nearest } from './cursor.js';
import { widest } from './drawing.js';
import { formatNumber, plural } from './format.js';
import { drawColourBar, drawLegend, drawTitle } from './legend.js';
import { fillOf, NAME, nameLabel, NO_VALUE, OUTLINE, PLAIN, sizing } from './nodes.js';
import { drawPanels } from './panels.js';
import { caption, describeFixed, titleOf } from './reading.js';
import { extent, range } from './scales.js';
import { found, groupKeys, groupsOf } from './species.js';
import { spreadRows, trophicLevels, trophicRows } from './webLayout.js';
import { webRecipe } from './code/webRecipe.js';

/** @import { Chart, Web } from '../types.js' */
/** @import { Drawing } from './drawing.js' */
/** @import { Picture } from './Figure.js' */
/** @import { Context } from './kinds.js' */

/** @typedef {{field: Chart['field'], values: (number | null)[], range?: (number | null)[]}} Channel by species; `range` widens its scale */
/** @typedef {{title: string, subtitle?: string, size?: Channel, colour?: Channel, notes?: string[]}} Content */

const MAX_LINKS = 3000;
const LONGEST_NAME = 175;
const NAME_WIDTH = 11;
const AXIS_WIDTH = 56;
const LEVEL_HEIGHT = { few: 70, many: 130 };
const MAX_HEIGHT = 460;

/**
 * Whether it has links, and few enough for a browser to draw.
 * @param {Web | null} web
 */
export const canBeDrawn = (web) => web !== null && web.links.length > 0 && web.links.length <= MAX_LINKS;

/**
 * A chart by species as a web, sized by its output, and coloured by it too unless the species are grouped.
 * @param {Drawing} drawing
 * @param {Chart} chart
 * @param {Context} context
 */
export function drawChartAsWeb(drawing, chart, context) {
  const { name, overlay, view } = context;
  const channel = {
    field: chart.field,
    values: chart.panels[0].values[0],
    range: valuesOf(overlay ? [overlay.chart] : []),
  };
  const subtitle = [overlay && name, describeFixed(chart)].filter(Boolean).join('; ');
  const content = {
    title: titleOf(chart),
    subtitle,
    size: channel,
    colour: view.group ? undefined : channel,
    notes: caption(chart),
  };
  return drawWeb(drawing, content, context);
}

/**
 * @param {Drawing} drawing
 * @param {Content} content
 * @param {Context} context whose system has a web
 * @returns {Picture}
 */
export function drawWeb(drawing, { title, subtitle, size, colour, notes = [] }, { system, view, onView }) {
  const web = /** @type {Web} */ (system.web);
  const names = system.species;
  const levels = trophicLevels(web);
  const links = web.links.filter(([from, to]) => from !== to);
  const plan = arrange(drawing, web, names);
  const groups = colour ? null : groupsOf(system, view.group);
  const shading = colour && shadingOf(colour.field, [...colour.values, ...(colour.range ?? [])]);
  const sizes = size && sizing(size.field.label, [...size.values, ...(size.range ?? [])], plan.diameter);
  const lacking = range(web.species).filter((one) => [size, colour].some((channel) => channel?.values[one] === null));

  drawTitle(drawing, title, subtitle);
  if (shading) drawColourBar(drawing, colour.field.label, shading);
  drawLegend(drawing, groupKeys(groups, { symbol: 'circle', size: 9 }));
  drawLegend(drawing, [...(sizes?.keys ?? []), ...(lacking.length ? [NO_VALUE] : [])]);
  const x = { min: 0, max: 1, place: Number, ticks: () => [] };
  const [frame] = drawPanels(drawing, {
    x,
    y: plan.y,
    xLabel: '',
    yLabel: 'Trophic level',
    height: plan.height,
    widest: plan.width,
  });

  const searched = found(names, view.find);
  const lit = links.filter((link) => link.some((one) => searched.includes(one)));
  const near = new Set([...searched, ...lit.flat()]);
  const nodes = range(web.species).map((one) => ({
    value: [plan.across[one], levels[one]],
    symbolSize: sizes ? sizes.of(size.values[one]) : Math.min(12, plan.diameter),
    itemStyle: {
      color: shading
        ? fillOf(shading, colour.values[one])
        : lacking.includes(one)
          ? '#fff'
          : (groups?.of[one].colour ?? PLAIN),
      borderColor: OUTLINE,
      borderWidth: searched.includes(one) ? 2 : 0.7,
      opacity: searched.length && !near.has(one) ? 0.25 : 1,
    },
    label:
      searched.length && !near.has(one)
        ? { show: false }
        : nameLabel(names[one], plan.nameRoom, plan.placement(one), searched.includes(one)),
  }));
  const faint = Math.max(0.12, Math.min(0.8, 4 / Math.sqrt(links.length)));
  const edges = links.map((link) => ({
    source: link[0],
    target: link[1],
    lineStyle: lit.includes(link)
      ? { color: INK, opacity: 0.9, width: 1.2 }
      : { color: MUTED, opacity: searched.length ? 0.06 : faint, width: 0.9 },
  }));
  const arrows = { edgeSymbol: ['none', 'arrow'], edgeSymbolSize: links.length > 60 ? 5 : 7 };
  const graph = {
    type: 'graph',
    coordinateSystem: 'cartesian2d',
    data: nodes,
    edges,
    ...arrows,
    labelLayout: { hideOverlap: plan.crowded },
  };
  drawing.plot(frame.box, x, plan.y, [graph]);

  const pixels = nodes.map(({ value }) => ({ x: frame.left(value[0]), y: frame.top(value[1]) }));
  const rows = trophicRows(web).map((row) => row.toSorted((a, b) => plan.across[a] - plan.across[b]));
  const cannibals = web.links.length - links.length;
  const said = [
    ...notes,
    `${plural(web.species, 'species', 'species')} and ${plural(web.links.length, 'feeding link')}${cannibals ? `, of which ${cannibals} within a species ${cannibals > 1 ? 'are' : 'is'} not drawn` : ''}.`,
  ];
  return {
    drawing,
    upward: true,
    notes: [...said, ...(plan.crowded ? ['Names that would overlap are left out.'] : [])],
    recipe: () => ({
      ...webRecipe(
        { title, subtitle, size, colour },
        { names, links, levels, across: plan.across, groups, upright: plan.upright, logSize: sizes?.logarithmic },
      ),
      caption: said.join(' '),
    }),
    lengths: ([, row]) => [1, rows.length, rows[row]?.length ?? 0],
    spot([, row, order]) {
      const one = rows[row][order];
      const [eats, eaten] = [1, 0].map((end) => links.filter((link) => link[end] === one).length);
      const alone = searched.length === 1 && searched[0] === one;
      return {
        ...pixels[one],
        lines: [
          names[one],
          ...[...new Set([size, colour])].flatMap((channel) =>
            channel ? [`${channel.field.label}: ${formatNumber(channel.values[one])}`] : [],
          ),
          groups?.of[one].label ?? '',
          `Trophic level ${formatNumber(levels[one], 3)}; eats ${eats}, eaten by ${eaten}`,
        ],
        action: onView && {
          label: alone ? 'Show all links' : 'Show its links',
          run: () => onView({ find: alone ? '' : names[one] }),
        },
      };
    },
    pick(left, top) {
      const one = nearest(pixels, left, top, 30);
      const row = rows.findIndex((members) => members.includes(one));
      return row < 0 ? null : [0, row, rows[row].indexOf(one)];
    },
  };
}

/**
 * Where there is room, each row is spread on its own, with level names. Otherwise the names stand upright: those of the
 * producers hang below them, and every consumer has a column to itself, so that no name crosses another species.
 * @param {Drawing} drawing
 * @param {Web} web
 * @param {string[]} names
 */
function arrange(drawing, web, names) {
  const levels = trophicLevels(web);
  const [, top] = extent(levels) ?? [1, 1];
  const nameRoom = Math.min(LONGEST_NAME, widest(names, { ...NAME, bold: true }));
  const room = drawing.width - AXIS_WIDTH;
  const level = trophicRows(web);
  const fullest = Math.max(...level.map((row) => row.length));
  const upright = fullest * (nameRoom + 10) > room;
  const rows = upright
    ? [true, false].map((basal) => range(web.species).filter((one) => (levels[one] === 1) === basal))
    : level;
  const column = room / Math.max(...rows.map((row) => row.length));
  const diameter = Math.max(9, Math.min(30, upright ? 1.15 * column : 30));
  const rise = Math.min(upright ? LEVEL_HEIGHT.many : LEVEL_HEIGHT.few, MAX_HEIGHT / Math.max(1, top - 1));

  // The ends hold names, whose length does not stretch with the levels.
  const reach = diameter / 2 + 8;
  const below =
    reach +
    (upright
      ? Math.min(
          nameRoom,
          widest(
            rows[0].map((one) => names[one]),
            NAME,
          ),
        ) + 4
      : fullest > 1
        ? 14
        : 0);
  const step = Math.max(20, rise * drawing.stretch);
  const overshoot =
    rows[1]?.map((one) => Math.min(nameRoom, widest([names[one]], NAME)) + 4 - (top - levels[one]) * step) ?? [];
  const above = reach + (upright ? Math.max(0, ...overshoot) : 0);
  const every = Math.ceil(16 / step);
  const ticks = () =>
    range(Math.floor(top + 1e-9))
      .filter((at) => at % every === 0)
      .map((at) => ({ at: at + 1, label: String(at + 1) }));
  return {
    upright,
    nameRoom,
    diameter,
    crowded: upright && column < NAME_WIDTH - 1.5,
    across: spreadRows(web, rows).map((share) => (fullest > 1 ? share : 0.15)),
    y: { min: 1 - below / step, max: top + above / step, place: Number, ticks },
    height: (below + above + (top - 1) * step) / drawing.stretch,
    width: upright
      ? Math.max(700, 26 * Math.max(...rows.map((row) => row.length)))
      : Math.max(nameRoom * 1.2 + 70, fullest * Math.max(130, nameRoom + 20)),
    /** @param {number} one */
    placement(one) {
      if (!upright) return { position: fullest > 1 ? 'bottom' : 'right' };
      const side = levels[one] === 1 ? { position: 'bottom', align: 'right' } : { position: 'top', align: 'left' };
      return { ...side, rotate: 90, verticalAlign: 'middle', fontSize: Math.max(9, Math.min(NAME.size, column)) };
    },
  };
}
