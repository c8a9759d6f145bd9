/** Labelled controls that report their value, not their event. */
import { html } from '../lib/html.js';

/** @typedef {{currentTarget: HTMLInputElement}} InputEvent */

/** @param {string | undefined} problem */
const problemText = (problem) => problem && html`<small class="field-problem" role="alert">${problem}</small>`;

/** @param {{label: string, value: string, options: [string, string][], problem?: string, onChange: (value: string) => void}} props */
export const Select = ({ label, value, options, problem, onChange }) => html`
  <label class="field">
    <span>${label}</span>
    <select aria-label=${label} aria-invalid=${Boolean(problem)} value=${value} onChange=${(/** @type {InputEvent} */ event) => onChange(event.currentTarget.value)}>
      ${options.map(([option, text]) => html`<option key=${option} value=${option}>${text}</option>`)}
    </select>
    ${problemText(problem)}
  </label>
`;

/** @param {{label: string, value: string, onChange: (value: string) => void, problem?: string, [attribute: string]: unknown}} props */
export const Input = ({ label, onChange, problem, ...attributes }) => html`
  <label class="field">
    <span>${label}</span>
    <input
      type="text"
      aria-label=${label}
      ...${attributes}
      aria-invalid=${Boolean(problem)}
      onInput=${(/** @type {InputEvent} */ event) => onChange(event.currentTarget.value)}
    />
    ${problemText(problem)}
  </label>
`;

/** @param {{label: string, checked: boolean, onChange: (checked: boolean) => void}} props */
export const Checkbox = ({ label, checked, onChange }) => html`
  <label class="check">
    <input type="checkbox" checked=${checked} onChange=${() => onChange(!checked)} />
    ${label}
  </label>
`;

/** @param {{legend: string, options: [string, string][], chosen: string[], problem?: string, onChange: (chosen: string[]) => void}} props */
export function Checkboxes({ legend, options, chosen, problem, onChange }) {
  /** @param {string} toggled @param {boolean} on */
  const toggle = (toggled, on) =>
    onChange(options.map(([option]) => option).filter((option) => (option === toggled ? on : chosen.includes(option))));
  return html`
    <fieldset class="checks">
      <legend>${legend}</legend>
      ${options.map(
        ([option, label]) =>
          html`<${Checkbox} key=${option} label=${label} checked=${chosen.includes(option)} onChange=${toggle.bind(null, option)} />`,
      )}
      ${problemText(problem)}
    </fieldset>
  `;
}

/** @param {{label: string, onFiles: (files: File[]) => void, [attribute: string]: unknown}} props */
export function FileButton({ label, onFiles, ...attributes }) {
  /** @param {InputEvent} event */
  function choose({ currentTarget: input }) {
    const files = [...(input.files ?? [])];
    input.value = ''; // or choosing the same file again, after editing it, would be no change
    if (files.length) onFiles(files);
  }
  return html`
    <label class="button file-button">
      ${label}
      <input class="visually-hidden" type="file" ...${attributes} onChange=${choose} />
    </label>
  `;
}
