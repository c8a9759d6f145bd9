import { Figure } from '../charts/Figure.js';
import { nameLevel } from '../charts/format.js';
import { Definition } from '../glossary/Definition.js';
import { html, useMemo } from '../lib/html.js';
import { Select } from '../ui/fields.js';
import { columnAt, fieldsWithColumns, indicesOf, labelAt, OK, usualColumn } from './questions.js';
import { drawSensitivity } from './sensitivityBars.js';
import { hasIndices, sensitivityNotes, whyNoIndices } from './sensitivityNotes.js';

/** @import { Drawing } from '../charts/drawing.js' */
/** @import { Field, Outline } from '../types.js' */
/** @import { SensitivityPage } from './types.js' */

/** @typedef {{field: string, column: number}} Choice a field or OK, and one of its columns from 0 */

const OK_LABEL = 'Whether a scenario is ok';

/** @type {(outline: Outline, name: string) => Field | undefined} */
const fieldOf = (outline, name) => outline.fields.find((field) => field.name === name);

/**
 * The indices of a chosen column.
 * @param {object} props
 * @param {Outline} props.outline
 * @param {Choice} props.choice
 * @param {(choice: Choice) => void} props.onChoose
 * @param {SensitivityPage} [props.page] that with the choice
 * @param {number} props.largeNoise
 * @param {unknown} props.children shown without a page
 */
export function SensitivityView({ outline, choice, onChoose, page, largeNoise, children }) {
  return html`<section class="card stack summary">
    <h2>Which variables matter</h2>
    <${ColumnPicker} outline=${outline} choice=${choice} onChoose=${onChoose} />
    ${page ? html`<${Bars} ...${{ outline, page, largeNoise, onChoose, ...choice }} />` : children}
  </section>`;
}

/** @param {{outline: Outline, choice: Choice, onChoose: (choice: Choice) => void}} props */
function ColumnPicker({ outline, choice, onChoose }) {
  const field = fieldOf(outline, choice.field);
  const outputs = [...fieldsWithColumns(outline).map(({ name, label }) => [name, label]), [OK, OK_LABEL]];
  /** @param {string} name */
  const chooseField = (name) => {
    const next = fieldOf(outline, name);
    onChoose({ field: name, column: next ? usualColumn(next) : 0 });
  };
  const indices = field ? indicesOf(field, choice.column) : [];
  return html`<div class="summary-controls">
    <${Select} label="Output" value=${choice.field} options=${outputs} onChange=${chooseField} />
    ${field?.dimensions.map((dimension, place) => {
      if (dimension.size < 2) return null;
      /** @param {string} index */
      const choose = (index) => {
        const next = indices.map((held, at) => (at === place ? Number(index) : held));
        onChoose({ field: field.name, column: columnAt(field, next) });
      };
      const options = dimension.indices.map((index, at) => [String(index), dimension.labels[at]]);
      return html`<${Select} key=${dimension.name} label=${dimension.label} value=${String(indices[place])} options=${options} onChange=${choose} />`;
    })}
    <${Definition} field=${choice.field}>Definition<//>
  </div>`;
}

/** @param {Choice & {outline: Outline, page: SensitivityPage, largeNoise: number, onChoose: (choice: Choice) => void}} props */
function Bars({ outline, page, field: name, column, largeNoise, onChoose }) {
  const sensitivity = name === OK ? page.ok : page.columns[column - page.first];
  const { replicates } = outline;
  const sample = { draws: page.draws, points: outline.scenarios / replicates, replicates, largeNoise };
  const { title, subtitle, draw } = useMemo(() => {
    const field = fieldOf(outline, name);
    const labels = sensitivity.ranked.map(({ variable }) => labelOf(outline, variable));
    const words = {
      title: `Sensitivity: ${field?.label ?? OK_LABEL}`,
      subtitle: field ? describeColumn(field, column) : '',
    };
    return {
      ...words,
      draw: (/** @type {Drawing} */ drawing) => drawSensitivity(drawing, { ...words, sensitivity, labels }),
    };
  }, [outline, name, column, sensitivity]);
  const notes = sensitivityNotes(sensitivity, sample, (variable) => labelOf(outline, variable));
  return html`${
    sensitivity.basis === 'ok' &&
    hasIndices(page.ok) &&
    html`<p><button class="small" onClick=${() => onChoose({ field: OK, column: 0 })}>See what makes scenarios ok</button></p>`
  }
  ${
    hasIndices(sensitivity)
      ? html`<${Figure} kind="sensitivity" title=${title} fileName=${`${outline.name} ${title} ${subtitle}`.trim()} draw=${draw} notes=${notes} />`
      : html`<p role="status">${whyNoIndices(sensitivity, sample)}</p>`
  }`;
}

/** @type {(outline: Outline, variable: string) => string} */
const labelOf = (outline, variable) => outline.variables.find(({ name }) => name === variable)?.label ?? variable;

/**
 * @param {Field} field
 * @param {number} column
 */
function describeColumn(field, column) {
  const indices = indicesOf(field, column);
  return field.dimensions
    .flatMap((dimension, place) => (dimension.size > 1 ? nameLevel(dimension, labelAt(dimension, indices[place])) : []))
    .join(', ');
}
