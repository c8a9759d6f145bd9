/** @import {Form} from './chainStudy.js' */
import { html } from '../../lib/html.js';
import { updateQuery } from '../route.js';
import { Checkboxes, Input, Select } from '../../ui/fields.js';
import { chosen, disperses, isSpatial, levelsOf, MAX_LEVELS } from './chainStudy.js';

const PARAMETERS = { d: 'Dispersal rate, d', ea: 'Gain from prey, ea', ma: 'Loss to predators, ma' };
const TOPOLOGIES = { complete: 'Each to every other', line: 'In a line', ring: 'In a ring' };
const PATCHES = { 1: 'Patch 1', all: 'Every patch, independently' };
const NOISES = { 0.5: 'Demographic', 1: 'Environmental', 0: 'Exogenous' };
const SCALES = { log: 'Logarithmic', linear: 'Linear' };
const LEVEL_NAMES = ['producer', 'herbivore', 'carnivore'];

/** @param {{form: Form, problems: Partial<Form>}} props */
export function ChainForm({ form, problems }) {
  /** @param {keyof Form} key */
  const bound = (key) => ({
    value: form[key],
    problem: problems[key],
    onChange: (/** @type {string} */ value) => updateQuery({ [key]: value }),
  });

  /** @param {keyof typeof PARAMETERS} key */
  const parameter = (key) =>
    form.swept === key
      ? html`<${Input} label=${PARAMETERS[key]} value="swept below" disabled />`
      : html`<${Input} label=${PARAMETERS[key]} ...${bound(key)} />`;

  /** @param {'movers' | 'perturbed'} key @param {string} legend */
  const species = (key, legend) => html`
    <${Checkboxes} legend=${legend} chosen=${chosen(form, key)} problem=${problems[key]}
      options=${levelsOf(form).map((level, index) => [level, LEVEL_NAMES[index] ? `${level}, ${LEVEL_NAMES[index]}` : level])}
      onChange=${(/** @type {string[]} */ levels) => updateQuery({ [key]: levels.join(',') })} />
  `;

  return html`
    <div class="card chain-form">
      <${Input} label="Name" ...${bound('name')} />
      <h2>The chain</h2>
      <div class="form-row">
        <${Input} label="Trophic levels" type="number" min="1" max=${MAX_LEVELS} ...${bound('levels')} />
        ${parameter('ea')} ${parameter('ma')}
      </div>
      <p class="muted">ea and ma are relative to self-regulation. Give several values, as in 0.1, 1, 10, to compare them.</p>
      <h2>Space</h2>
      <div class="form-row">
        <${Input} label="Patches" type="number" min="1" ...${bound('patches')} />
        ${Number(form.patches) > 2 && html`<${Select} label="Linked" options=${Object.entries(TOPOLOGIES)} ...${bound('topology')} />`}
        ${disperses(form) && parameter('d')}
      </div>
      ${isSpatial(form) && species('movers', 'Who disperses')}
      <h2>Noise</h2>
      ${species('perturbed', 'Who is perturbed')}
      <div class="form-row">
        <${Select} label="Where" options=${Object.entries(PATCHES)} ...${bound('patch')} />
        <${Select} label="Kind of noise" options=${Object.entries(NOISES)} ...${bound('z')} />
      </div>
      <h2>The sweep</h2>
      <div class="form-row">
        <${Select} label="Parameter" options=${Object.entries(PARAMETERS)} ...${bound('swept')} />
        <${Select} label="Spacing" options=${Object.entries(SCALES)} ...${bound('scale')} />
      </div>
      <div class="form-row">
        <${Input} label="From" ...${bound('from')} />
        <${Input} label="To" ...${bound('to')} />
        <${Input} label="Points" type="number" min="2" ...${bound('points')} />
      </div>
    </div>
  `;
}
