import { html } from '../lib/html.js';
import { Input, Select } from '../ui/fields.js';
import { usualOrder } from './dots.js';
import { hasManySeries } from './seriesKeys.js';
import { found, groupingsOf, speciesAlong } from './species.js';

/** @import { Chart, System } from '../types.js' */
/** @import { Kind, View } from './kinds.js' */

/** Fewer names need no search and no groups. */
const MANY_NAMES = 9;

/**
 * The controls that suit a chart: its kind, the order and groups of its species, and a search among its names.
 * @param {{chart: Chart, system: System, kinds: Kind[], kind: Kind, view: View, onView: (changes: View) => void, children?: unknown}} props
 */
export function ViewControls({ chart, system, kinds, kind, view, onView, children }) {
  const named = { matrix: chart.series, curves: hasManySeries(chart) ? chart.series : null, 'heat-map': null }[
    kind.name
  ];
  const axis = named === undefined ? chart.x : named;
  const species = speciesAlong(axis);
  const orders = [
    ['value', 'Value'],
    ...(view.group && species ? [['group', 'Group, then value']] : []),
    ['listed', species && system.web ? 'Trophic level' : 'As listed'],
  ];
  return html`<div class="view-controls">
    ${
      kinds.length > 1 &&
      html`<div class="segments" role="group" aria-label="Draw as">
        ${kinds.map((one) => html`<button class="small" aria-pressed=${one === kind} onClick=${() => onView({ kind: one.name, zoom: null })}>${one.label}</button>`)}
      </div>`
    }
    ${kind.name === 'dots' && html`<${Select} label="Sort by" value=${view.order ?? usualOrder(chart)} options=${orders} onChange=${(/** @type {string} */ order) => onView({ order })} />`}
    ${species && html`<${GroupChoice} system=${system} view=${view} onView=${onView} />`}
    ${axis && html`<${NameSearch} names=${axis.labels} view=${view} onView=${onView} />`}
    ${children}
  </div>`;
}

/** @param {{system: System, view: View, onView: (changes: View) => void}} props */
export function GroupChoice({ system, view, onView }) {
  const groupings = groupingsOf(system);
  if (!groupings.length || (system.species.length < MANY_NAMES && !system.groups.length)) return null;
  const options = [['', 'None'], ...groupings.map((name) => [name, name])];
  /** @param {string} group */
  const onChange = (group) =>
    onView({ group, zoom: null, ...(!group && view.order === 'group' ? { order: 'value' } : {}) });
  return html`<${Select} label="Group by" value=${view.group ?? ''} options=${options} onChange=${onChange} />`;
}

/** @param {{names: string[], view: View, onView: (changes: View) => void}} props */
export function NameSearch({ names, view, onView }) {
  if (names.length < MANY_NAMES && !view.find) return null;
  const problem = view.find?.trim() && !found(names, view.find).length ? 'No name matches.' : undefined;
  return html`<${Input} label="Find" type="search" placeholder="name, name" value=${view.find ?? ''} problem=${problem}
    onChange=${(/** @type {string} */ find) => onView({ find })} />`;
}
