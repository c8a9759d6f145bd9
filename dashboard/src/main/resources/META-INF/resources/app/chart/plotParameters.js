/** A plot as query parameters, in the same words for the API and for the page's own link. */

/** @import {Plot} from '../../types.js' */

/** @param {Plot} plot */
export function plotParameters(plot) {
  const parameters = {
    x: plot.x,
    y: plot.y,
    colour: plot.colour,
    facets: plot.facets.join(','),
    where: Object.entries(plot.where)
      .map(([name, index]) => `${name}:${index}`)
      .join(','),
    scale: plot.logarithmic ? 'log' : '',
    title: plot.title,
  };
  return new URLSearchParams(Object.entries(parameters).filter(([, value]) => value));
}

/** @param {(name: string) => string | null} parameter @returns {Plot} */
export function parsePlot(parameter) {
  /** @param {string} name */
  const list = (name) => parameter(name)?.split(',') ?? [];
  const held = list('where').map((pair) => pair.split(':'));
  return {
    title: parameter('title') ?? '',
    x: parameter('x') ?? '',
    y: parameter('y') ?? '',
    colour: parameter('colour') ?? '',
    facets: list('facets'),
    where: Object.fromEntries(held.map(([name, index]) => [name, Number(index)])),
    logarithmic: parameter('scale') === 'log',
  };
}
