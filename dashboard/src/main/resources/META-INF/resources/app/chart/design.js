/** Changes to a plot that always leave one that can be drawn. */

/** @import {Axis, Outline, Plot} from '../../types.js' */

/**
 * A plot as its controls see it: the output has one place, whether it is drawn as height or as colour.
 *
 * @typedef {object} Design
 * @property {string} field
 * @property {boolean} map
 * @property {string[]} places the axis in each place, or '': x; the curves' colour or the map's y; the two facets
 */

/** @param {{name: string}[]} things @param {string} name */
const has = (things, name) => things.some((thing) => thing.name === name);

/** @param {Outline} outline @param {Plot} plot @returns {Design} */
export function designOf(outline, plot) {
  const map = has(outline.fields, plot.colour) && (!has(outline.fields, plot.y) || has(outline.variables, plot.y));
  const [field, series] = map ? [plot.colour, plot.y] : [plot.y, plot.colour];
  return { field, map, places: [plot.x, series, plot.facets[0] ?? '', plot.facets[1] ?? ''] };
}

/** The variables and dimensions along which an output can vary. @param {Outline} outline @param {string} field @returns {Axis[]} */
export function axesOf(outline, field) {
  const dimensions = outline.fields.find(({ name }) => name === field)?.dimensions ?? [];
  const points = outline.points ? [outline.points] : [];
  return [...outline.variables, ...points, ...dimensions.filter(({ name }) => !has(outline.variables, name))];
}

/**
 * The axes that can go beside x. Sampled variables change together, so one may be x, or else their points are one axis.
 *
 * @param {Outline} outline
 * @param {string} field
 * @param {string} x
 */
export function axesBeside(outline, field, x) {
  const axes = axesOf(outline, field);
  const pointsAreFree = !axes.some(({ name, sampled }) => name === x && sampled);
  return axes.filter(({ name, sampled }) => !sampled || (pointsAreFree && name === outline.points?.name));
}

/** Whether the output has two axes that form a grid. @param {Outline} outline @param {string} field */
export const canBeMapped = (outline, field) => axesOf(outline, field).filter(({ sampled }) => !sampled).length > 1;

/** The axes that a plot holds at one value. @param {Outline} outline @param {Plot} plot */
export function heldAxes(outline, plot) {
  const { field, places } = designOf(outline, plot);
  return axesBeside(outline, field, plot.x).filter(({ name }) => !places.includes(name));
}

/** Puts an axis in a place. If it had another, the two swap. @param {Design} design @param {number} place @param {string} axis */
export function placed(design, place, axis) {
  const displaced = design.places[place] ?? '';
  const places = design.places.map((name) => (name !== '' && name === axis ? displaced : name));
  places[place] = axis;
  return { ...design, places };
}

/**
 * The plot for a design. It drops the axes that the output lacks, and fills the places that must not be empty.
 *
 * @param {Outline} outline
 * @param {Design} design
 * @param {Pick<Plot, 'where' | 'logarithmic'>} kept
 * @returns {Plot}
 */
export function plotOf(outline, design, { where, logarithmic }) {
  const mapped = design.map && canBeMapped(outline, design.field);
  const all = axesOf(outline, design.field).toSorted((a, b) => b.size - a.size);
  const axes = all.filter(({ sampled }) => !(mapped && sampled)).map(({ name }) => name);
  const wanted = design.places.map((name) => (axes.includes(name) ? name : ''));
  const spare = [...axes.filter((name) => !wanted.includes(name)), ...wanted.slice(1).filter(Boolean).reverse()];
  const x = wanted[0] || (spare[0] ?? '');
  const free = axesBeside(outline, design.field, x)
    .map(({ name }) => name)
    .filter((name) => name !== x);
  const second = free.includes(wanted[1]) ? wanted[1] : '';
  const series = second || (mapped ? (spare.find((name) => name !== x) ?? '') : '');
  const facets = wanted.slice(2).filter((name) => free.includes(name) && name !== series);
  const held = free.filter((name) => ![series, ...facets].includes(name));
  const map = mapped && series !== '';
  return {
    title: '',
    x,
    y: map ? series : design.field,
    colour: map ? design.field : series,
    facets,
    where: Object.fromEntries(Object.entries(where).filter(([name]) => held.includes(name))),
    logarithmic,
  };
}

/** The outputs that vary along something. @param {Outline} outline */
export const drawableFields = (outline) => outline.fields.filter(({ name }) => axesOf(outline, name).length > 0);

/** A plot to start from, or null if the study has nothing to draw. @param {Outline} outline */
export function firstPlot(outline) {
  const [field] = drawableFields(outline);
  if (!field) return null;
  const design = { field: field.name, map: false, places: ['', 'species', '', ''] };
  return plotOf(outline, design, { where: {}, logarithmic: false });
}

/**
 * The plots that change when a slider moves: all that hold its axis, but for those that the study holds at another value.
 *
 * @template {{number: number, plot: Plot, original?: Plot}} S
 * @param {Outline} outline
 * @param {S[]} slots
 * @param {S} moved
 * @param {string} name
 * @param {number} index
 * @returns {{number: number, plot: Plot}[]}
 */
export function slideTogether(outline, slots, moved, name, index) {
  /** @param {S} slot */
  const start = ({ original }) => original?.where[name] ?? 0;
  /** @param {S} slot */
  const sizeIn = ({ plot }) => heldAxes(outline, plot).find((axis) => axis.name === name)?.size;
  return slots
    .filter((slot) => sizeIn(slot) === sizeIn(moved) && start(slot) === start(moved))
    .map(({ number, plot, original }) => {
      // A title may speak of a value that the study chose, and would then be wrong.
      const title = original && name in original.where ? '' : plot.title;
      return { number, plot: { ...plot, title, where: { ...plot.where, [name]: index } } };
    });
}

/** A gateway thins an axis of a heat map with more values than this, and then has more of them to give for a zoom. */
const NEVER_THINNED = 16;

/**
 * The ranges of a zoom for which the gateway may have more values, as its parameter `within`.
 *
 * @param {Outline} outline
 * @param {Plot} plot
 * @param {import('../../charts/kinds.js').View['zoom']} zoom
 */
export function zoomWindows(outline, plot, zoom) {
  return [
    { name: plot.x, ends: zoom?.x },
    { name: designOf(outline, plot).map ? plot.y : '', ends: zoom?.y },
  ]
    .filter(({ name, ends }) => {
      const axis = outline.variables.find((variable) => variable.name === name);
      const [low, high] = ends ?? [];
      const listed = axis?.values ?? [];
      return (
        axis &&
        !axis.sampled &&
        axis.size > NEVER_THINNED &&
        listed.some((value) => value >= Number(low)) &&
        listed.some((value) => value <= Number(high))
      );
    })
    .map(({ name, ends }) => [name, ...(ends ?? [])].join(':'))
    .join();
}
