/** @import {Outline, Plot} from '../../types.js' */
/** @import {Design} from './design.js' */
import { html } from '../../lib/html.js';
import { Checkbox, Select } from '../../ui/fields.js';
import { axesBeside, axesOf, canBeMapped, designOf, drawableFields, placed, plotOf } from './design.js';

/** @param {{outline: Outline, plot: Plot, onChange: (plot: Plot) => void}} props */
export function DesignControls({ outline, plot, onChange }) {
  const design = designOf(outline, plot);
  /** @param {number} place */
  const axesFor = (place) =>
    (place === 0 ? axesOf(outline, design.field) : axesBeside(outline, design.field, plot.x))
      .filter(({ sampled }) => !(design.map && sampled))
      .map(({ name, label }) => [name, label]);
  /** @param {Design} next */
  const redesign = (next) => onChange(plotOf(outline, next, plot));
  /** @param {string} field */
  const show = (field) => onChange(plotOf(outline, { ...design, field }, { ...plot, logarithmic: false }));

  /** @param {number} place @param {string} label @param {boolean} optional */
  const axisSelect = (place, label, optional) => html`
    <${Select} label=${label} value=${design.places[place]} options=${[...(optional ? [['', 'None']] : []), ...axesFor(place)]}
      onChange=${(/** @type {string} */ axis) => redesign(placed(design, place, axis))} />
  `;

  return html`
    <div class="design">
      <${Select} label="Output" value=${design.field} options=${drawableFields(outline).map(({ name, label }) => [name, label])} onChange=${show} />
      ${axisSelect(0, 'x axis', false)} ${axisSelect(1, design.map ? 'y axis' : 'Colour', !design.map)}
      ${axisSelect(2, plot.facets.length > 1 ? 'Panel rows' : 'Panels', true)}
      ${plot.facets.length > 0 && axisSelect(3, 'Panel columns', true)}
      <div class="actions">
        ${canBeMapped(outline, design.field) && html`<${Checkbox} label="Draw as a heat map" checked=${design.map} onChange=${(/** @type {boolean} */ map) => redesign({ ...design, map })} />`}
        <${Checkbox} label="Output on a log scale" checked=${plot.logarithmic} onChange=${(/** @type {boolean} */ logarithmic) => onChange({ ...plot, logarithmic })} />
      </div>
    </div>
  `;
}
