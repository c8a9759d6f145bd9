import { html } from '../lib/html.js';
import { Select } from '../ui/fields.js';

/** @import { Output } from './scenarioCharts.js' */

/**
 * The output of a name, or else the first of the preferred ones that is there, or else any.
 * @param {Output[]} outputs
 * @param {string[]} names
 */
export const firstOf = (outputs, ...names) =>
  names.map((name) => outputs.find((output) => output.name === name)).find(Boolean) ?? outputs[0];

/** @param {{label: string, outputs: Output[], value: string, none?: string, onChange: (name: string) => void}} props */
export function OutputChoice({ label, outputs, value, none, onChange }) {
  const options = [...(none ? [['', none]] : []), ...outputs.map((output) => [output.name, output.label])];
  return options.length > 1 && html`<${Select} ...${{ label, value, options, onChange }} />`;
}

/** @param {{label: string, names: string[], value: number, onChange: (index: number) => void}} props */
export function MemberChoice({ label, names, value, onChange }) {
  const options = names.map((name, index) => [String(index), name]);
  return (
    names.length > 1 &&
    html`<${Select} label=${label} value=${String(value)} options=${options} onChange=${(/** @type {string} */ index) => onChange(Number(index))} />`
  );
}

/**
 * Says so if an output is not among the results.
 * @param {import('../types.js').Detail} detail
 * @param {string[]} fields
 */
export const computedHints = ({ result }, ...fields) =>
  [...new Set(fields.map((field) => field.split('.')[0]))]
    .filter((output) => output && !(output in result))
    .map((output) => `Computed for this view; add “${output}” to the outputs to have it in the results.`);
