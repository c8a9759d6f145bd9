// One patch's correlation with every other, as a chart.
import { isDimension } from './format.js';

/** @import { Chart, PatchCorrelations } from '../types.js' */

export const WITH_A_PATCH = 'correlation_with_patch';

/**
 * The species that a map shows, if it is of one.
 * @param {Chart} chart
 * @param {number} panel
 * @param {number} row
 */
export function speciesShown({ series, facets, fixed }, panel, row) {
  const inner = facets.at(-1)?.indices.length ?? 1;
  const positions = facets.length > 1 ? [Math.floor(panel / inner), panel % inner] : [panel];
  const along = [series, ...facets].map((axis, place) =>
    axis && isDimension(axis, 'species') ? axis.indices[place ? positions[place - 1] : row] : undefined,
  );
  return along.find((index) => index !== undefined) ?? fixed.find((axis) => isDimension(axis, 'species'))?.index;
}

/**
 * @param {Chart} chart by patch
 * @param {PatchCorrelations} correlations
 * @param {{patch: number, species: number, speciesName: string, scenario: number}} choice
 * @returns {Chart}
 */
export function correlationChart({ x, fixed }, correlations, { patch, species, speciesName, scenario }) {
  const pairs = correlations.species[species] ?? [];
  const own = pairs.some((value) => value !== null) ? 1 : null;
  const values = x.indices.map((other) => {
    const [later, earlier] = [Math.max(patch, other), Math.min(patch, other)];
    return other === patch ? own : (pairs[(later * (later - 1)) / 2 + earlier] ?? null);
  });
  const label = `Correlation with ${x.labels[patch]}`;
  const panel = {
    values: [values],
    status: ['o'.repeat(values.length)],
    scenario: [values.map(() => scenario)],
    sd: null,
    ok: null,
    times: null,
  };
  return {
    kind: 'curves',
    title: '',
    field: { name: WITH_A_PATCH, label, diverging: true, correlation: true, logarithmic: false },
    x,
    series: null,
    facets: [],
    fixed: [
      { name: 'species', label: 'Species', dimension: true, index: species, value: speciesName },
      ...fixed.filter(({ dimension }) => dimension === false).map((held) => ({ ...held, size: 1 })),
      { name: '_scenario', label: 'Scenario', dimension: true, index: 0, value: `Scenario ${scenario}` },
    ],
    replicates: 1,
    complete: true,
    panels: [panel],
  };
}
