/** @import {Chart, Outline, Plot} from '../../types.js' */
import { html } from '../../lib/html.js';
import { heldAxes } from './design.js';
import { brief, labelAt } from './labels.js';

/**
 * A slider for each variable and dimension that the chart holds fixed.
 *
 * @param {{outline: Outline, plot: Plot, chart?: Chart | null, onHold: (name: string, index: number) => void}} props
 */
export function HeldSliders({ outline, plot, chart, onHold }) {
  const sliders = heldAxes(outline, plot)
    .filter(({ size }) => size > 1)
    .map((axis) => {
      const index = plot.where[axis.name] ?? 0;
      // The outline lists only some values of a long axis. The chart knows the one that it shows.
      const shown = chart?.fixed.find(({ name }) => name === axis.name);
      const value = labelAt(axis, index) ?? (shown ? brief(axis, shown.value) : '…');
      /** @param {{currentTarget: HTMLInputElement}} event */
      const slide = (event) => onHold(axis.name, event.currentTarget.valueAsNumber);
      return html`
        <label class="slider" key=${axis.name}>
          <span>${axis.label}</span>
          <input type="range" min="0" max=${axis.size - 1} value=${index} aria-label=${axis.label} aria-valuetext=${value} onInput=${slide} />
          <strong>${value}</strong>
        </label>
      `;
    });
  return html`<div class="sliders">${sliders}</div>`;
}
