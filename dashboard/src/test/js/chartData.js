// Small charts for the tests.

export function variable(name, values, more = {}) {
  const listed = { indices: [...values.keys()], values, labels: values.map(String) };
  return { name, label: name, size: values.length, numeric: true, logarithmic: false, ...listed, ...more };
}

export function panel(values, status = values.map((row) => 'o'.repeat(row.length))) {
  return { values, status, scenario: values.map((row) => row.map((_, x) => x + 1)), sd: null, ok: null, times: null };
}

export function chart(more) {
  const field = { name: 'biomass', label: 'Biomass', diverging: false, logarithmic: false };
  const x = variable('d', [1, 2, 3, 4]);
  return { kind: 'curves', field, x, series: null, facets: [], fixed: [], replicates: 1, complete: true, ...more };
}

export function names(name, labels) {
  return { ...variable(name, labels), label: name.toUpperCase(), dimension: true, numeric: false, values: null };
}

/** A pike eats a roach and a daphnia, and the roach eats the daphnia, which eats an alga. They are listed top first. */
export const LAKE = {
  species: ['Pike', 'Alga', 'Roach', 'Daphnia'],
  groups: [{ name: 'kind', values: ['fish', '', 'fish', 'plankton'] }],
  web: {
    species: 4,
    links: [
      [1, 3],
      [3, 2],
      [2, 0],
      [3, 0],
    ],
  },
  landscape: null,
};
