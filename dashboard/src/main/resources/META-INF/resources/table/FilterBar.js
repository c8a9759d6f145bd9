import { html, useState } from '../lib/html.js';
import { Dialog } from '../ui/Dialog.js';
import { Checkboxes, Input, Select } from '../ui/fields.js';
import { describeFilter, parseNumber, withFilter } from './filters.js';

/** @import { Column, Filter, Filters } from './filters.js' */

/**
 * The filters in force, each to be changed or removed, and a button to add one.
 * @param {object} props
 * @param {Column[]} props.columns those on offer
 * @param {(id: string) => Column} [props.describe] a filtered column that is not on offer
 * @param {Filters} props.filters
 * @param {(filters: Filters) => void} props.onChange
 */
export function FilterBar({ columns, describe = (id) => ({ id, label: id }), filters, onChange }) {
  const [edited, setEdited] = useState(/** @type {string | null} */ (null));
  const filtered = Object.keys(filters);
  const all = [...columns, ...filtered.filter((id) => !columns.some((column) => column.id === id)).map(describe)];
  const column = all.find(({ id }) => id === edited);
  const chips = all
    .filter(({ id }) => filtered.includes(id))
    .map((one) => {
      const words = describeFilter(one, filters[one.id]);
      return html`<span class="chip" key=${one.id}>
        <button onClick=${() => setEdited(one.id)}>${words}</button>
        <button aria-label=${`Remove the filter ${words}`} onClick=${() => onChange(withFilter(filters, one.id, null))}>×</button>
      </span>`;
    });
  return html`<div class="actions filter-bar" role="group" aria-label="Filters">
    <button disabled=${!all.length} onClick=${() => setEdited(all[0].id)}>Add a filter</button>
    ${chips} ${chips.length > 1 && html`<button class="small" onClick=${() => onChange({})}>Remove all filters</button>`}
    ${
      column &&
      html`<${Dialog} title="Filter" onClose=${() => setEdited(null)}>
        <${Select} label="Column" value=${column.id} options=${all.map(({ id, label }) => [id, label])} onChange=${setEdited} />
        <${FilterForm} key=${column.id} column=${column} filter=${filters[column.id] ?? {}} onCancel=${() => setEdited(null)}
          onApply=${(/** @type {Filter} */ filter) => {
            onChange(withFilter(filters, column.id, filter));
            setEdited(null);
          }} />
      <//>`
    }
  </div>`;
}

/** @param {{column: Column, filter: Filter, onApply: (filter: Filter) => void, onCancel: () => void}} props */
function FilterForm({ column, filter, onApply, onCancel }) {
  const [least, setLeast] = useState(String(filter.from ?? ''));
  const [most, setMost] = useState(String(filter.to ?? ''));
  const [among, setAmong] = useState(filter.among ?? []);
  const [containing, setContaining] = useState(filter.containing ?? '');
  const [tried, setTried] = useState(false);

  const [from, to] = [least, most].map((text) => (text.trim() ? parseNumber(text) : undefined));
  /** @type {string[]} */
  const problems = [from, to].map((end) => (Number.isNaN(end) ? 'Give a number such as 0.25 or 1e-3.' : ''));
  if (from !== undefined && to !== undefined && to < from) problems[1] = 'This is less than “At least”.';

  /** @param {SubmitEvent} event */
  function submit(event) {
    event.preventDefault();
    setTried(true);
    if (column.levels) onApply({ among });
    else if (column.text) onApply({ containing });
    else if (!problems.some(Boolean)) onApply({ from, to });
  }

  function fields() {
    if (column.levels) {
      const options = column.levels.map((level) => [level, level]);
      return html`<${Checkboxes} legend="Keep only" options=${options} chosen=${among} onChange=${setAmong} />`;
    }
    if (column.text) return html`<${Input} label="Contains" value=${containing} onChange=${setContaining} />`;
    return html`<div class="filter-ends">
      <${Input} label="At least" value=${least} problem=${tried && problems[0]} onChange=${setLeast} />
      <${Input} label="At most" value=${most} problem=${tried && problems[1]} onChange=${setMost} />
    </div>`;
  }

  return html`<form class="stack" onSubmit=${submit}>
    ${fields()}
    <div class="actions form-end">
      <button type="button" onClick=${onCancel}>Cancel</button>
      <button class="primary">Apply</button>
    </div>
  </form>`;
}
