/** Turns the form's answers into a study. Every answer is text, as it stands in the page's link. */

const DEFAULTS = {
  name: 'My food chain',
  levels: '3',
  ea: '1',
  ma: '1',
  patches: '2',
  topology: 'complete',
  movers: '3',
  d: '1',
  perturbed: '1',
  patch: '1',
  z: '0.5',
  swept: 'd',
  from: '1e-3',
  to: '1e3',
  points: '61',
  scale: 'log',
};

/** @typedef {typeof DEFAULTS} Form */

export const MAX_LEVELS = 8;
const PARAMETERS = /** @type {const} */ (['ea', 'ma', 'd']);
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** @param {URLSearchParams} query */
export const readForm = (query) =>
  /** @type {Form} */ (
    Object.fromEntries(Object.entries(DEFAULTS).map(([key, value]) => [key, query.get(key) ?? value]))
  );

/** A comma alone does not separate, or the decimal `0,5` would pass for two values. @param {string} text */
const values = (text) => text.trim().replace(/,$/, '').split(/,?\s+/);

/** @param {Form} form */
export const levelsOf = (form) =>
  Array.from({ length: Math.min(Number(form.levels) || 0, MAX_LEVELS) }, (_, index) => String(index + 1));

/** The levels that a list names, of those that exist. @param {Form} form @param {'movers' | 'perturbed'} list */
export const chosen = (form, list) => levelsOf(form).filter((level) => form[list].split(',').includes(level));

/** @param {Form} form */
export const isSpatial = (form) => Number(form.patches) > 1;

/** @param {Form} form */
export const disperses = (form) => isSpatial(form) && chosen(form, 'movers').length > 0;

/** The parameters that the study uses, other than the swept one. @param {Form} form */
const givenParameters = (form) => PARAMETERS.filter((name) => name !== form.swept && (name !== 'd' || disperses(form)));

/** What is wrong with each answer that cannot be written as a study. The gateway checks the rest. @param {Form} form */
export function problemsOf(form) {
  /** @type {Partial<Form>} */
  const problems = {};
  for (const key of /** @type {const} */ (['levels', 'patches', 'points'])) {
    if (!/^[1-9]\d*$/.test(form[key].trim())) problems[key] = 'Give a whole number from 1.';
  }
  if (Number(form.levels) > MAX_LEVELS) problems.levels = `For more than ${MAX_LEVELS} levels, use the editor.`;
  for (const key of /** @type {const} */ (['from', 'to'])) {
    if (!NUMBER.test(form[key].trim())) problems[key] = 'Give a number, such as 0.5 or 1e-3.';
  }
  for (const key of givenParameters(form)) {
    if (!values(form[key]).every((value) => NUMBER.test(value))) problems[key] = 'Give numbers, such as 0.1, 1, 10.';
  }
  if (chosen(form, 'perturbed').length === 0) problems.perturbed = 'Choose a species to perturb.';
  if (form.swept === 'd' && !disperses(form)) problems.swept = 'Nobody disperses, so choose another parameter.';
  return problems;
}

/** @param {Form} form */
export function chainStudy(form) {
  const listed = givenParameters(form).filter((name) => values(form[name]).length > 1);
  /** @param {typeof PARAMETERS[number]} name */
  const value = (name) => (name === form.swept || listed.includes(name) ? `$${name}` : values(form[name])[0]);
  const rates = chosen(form, 'movers').map((level) => `${level}: ${value('d')}`);
  const range = `from: ${form.from.trim()}, to: ${form.to.trim()}, points: ${form.points.trim()}, scale: ${form.scale}`;
  const topology = Number(form.patches) > 2 ? `, topology: ${form.topology}` : '';
  const lines = [
    `name: ${JSON.stringify(form.name.trim() || DEFAULTS.name)}`,
    `model: {kind: food-chain, levels: ${form.levels.trim()}, ea: ${value('ea')}, ma: ${value('ma')}}`,
    `landscape: {patches: ${form.patches.trim()}${topology}}`,
    ...(disperses(form) ? [`dispersal: {rate: {${rates.join(', ')}}}`] : []),
    'noise:',
    `  - {species: [${chosen(form, 'perturbed').join(', ')}], patch: ${form.patch}, z: ${form.z}}`,
    'sweep:',
    ...listed.map((name) => `  ${name}: [${values(form[name]).join(', ')}]`),
    `  ${form.swept}: {${range}}`,
    `outputs: [${isSpatial(form) ? 'synchrony, ' : ''}cv, biomass, correlation]`,
  ];
  return `${lines.join('\n')}\n`;
}
