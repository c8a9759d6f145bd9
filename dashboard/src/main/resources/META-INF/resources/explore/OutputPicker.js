import { levelOf, plural } from '../charts/format.js';
import { range } from '../charts/scales.js';
import { html, useState } from '../lib/html.js';
import { combinations } from '../table/outputTables.js';
import { Dialog } from '../ui/Dialog.js';
import { Select } from '../ui/fields.js';
import { describeColumn } from './columns.js';

const ALL = '';

/**
 * Chooses single numbers of the study's outputs.
 * @param {object} props
 * @param {import('../types.js').Outline} props.outline
 * @param {string[]} props.shown
 * @param {number} props.most
 * @param {string[]} [props.offered] the only ones to be had
 * @param {(outputs: string[]) => void} props.onChange none stand for the usual ones
 * @param {() => void} props.onClose
 */
export function OutputPicker({ outline, shown, most, offered, onChange, onClose }) {
  const fields = outline.fields.filter(({ name }) => offered?.some((id) => id.split(':')[0] === name) ?? true);
  const [chosen, setChosen] = useState(shown);
  const [choice, setChoice] = useState({ name: '', held: /** @type {Record<string, string>} */ ({}), problem: '' });
  const field = fields.find(({ name }) => name === choice.name) ?? fields.at(0);
  /** @param {string} dimension */
  const heldAt = (dimension) => choice.held[dimension] ?? ALL;

  function add() {
    if (!field) return;
    const lists = field.dimensions.map(({ name, size }) => (heldAt(name) === ALL ? range(size) : [+heldAt(name)]));
    const count = lists.reduce((product, list) => product * list.length, 1);
    const ids = count > most ? [] : combinations(lists).map((indices) => [field.name, ...indices].join(':'));
    const together = [...new Set([...chosen, ...ids])];
    let problem = '';
    if (count > most || together.length > most) {
      problem = `That adds ${plural(count, 'number')}, and at most ${most} can be shown together. Narrow it, or remove others.`;
    } else if (offered && !ids.every((id) => offered.includes(id))) {
      problem = 'To stay small, this report does not hold all of that. The dashboard and the results do.';
    } else setChosen(together);
    setChoice({ ...choice, problem });
  }

  function apply() {
    onChange(chosen);
    onClose();
  }

  return html`<${Dialog} title="Outputs" onClose=${onClose}>
    <div class="table-controls">
      <${Select} label="Output" value=${field?.name} options=${fields.map(({ name, label }) => [name, label])}
        onChange=${(/** @type {string} */ name) => setChoice({ name, held: {}, problem: '' })} />
      ${field?.dimensions
        .filter(({ size }) => size > 1)
        .map(
          (dimension) => html`<${Select} key=${dimension.name} label=${dimension.label} value=${heldAt(dimension.name)}
            options=${[[ALL, `All ${dimension.size}`], ...dimension.indices.map((index, at) => [String(index), levelOf(dimension, at)])]}
            onChange=${(/** @type {string} */ index) => setChoice({ ...choice, held: { ...choice.held, [dimension.name]: index }, problem: '' })} />`,
        )}
      <button class="accent" onClick=${add}>Add</button>
    </div>
    ${choice.problem && html`<p class="notice error" role="alert">${choice.problem}</p>`}
    <div class="actions chosen-outputs" role="group" aria-label="Chosen outputs">
      ${chosen.map((id) => {
        const { label } = describeColumn(outline, id);
        return html`<span class="chip" key=${id}>
          <span>${label}</span>
          <button aria-label=${`Remove ${label}`} onClick=${() => setChosen(chosen.filter((other) => other !== id))}>×</button>
        </span>`;
      })}
      ${chosen.length > 1 && html`<button class="small" onClick=${() => setChosen([])}>Remove all</button>`}
      ${chosen.length === 0 && html`<span class="muted">With none chosen, the usual ones are shown.</span>`}
    </div>
    <div class="actions">
      <button onClick=${onClose}>Cancel</button>
      <button class="primary" onClick=${apply}>Apply</button>
    </div>
  <//>`;
}
