/** @import {Outline} from '../../types.js' */
import { WebDrawing } from '../../charts/WebDrawing.js';
import { whole } from '../../charts/format.js';
import { Definition } from '../../glossary/Definition.js';
import { html } from '../../lib/html.js';
import { splitWarnings } from '../../summary/noteOrder.js';
import { Warnings } from '../../summary/Warnings.js';
import { bytes } from '../text.js';

/** @param {{outline: Outline}} props */
export function StudySummary({ outline }) {
  const { scenarios, variables, points, replicates, populations, resultBytes } = outline;
  const { warnings, others: notes } = splitWarnings(outline.notes);
  const factors = variables.filter(({ sampled }) => !sampled).map(({ name, size }) => `${whole(size)} of ${name}`);
  const together = variables.filter(({ sampled }) => sampled).map(({ name }) => name);
  if (points) factors.unshift(`${whole(points.size)} of (${together.join(', ')})`);
  if (replicates > 1) factors.push(`${whole(replicates)} replicates`);
  const outputs = [...new Set(outline.fields.map(({ name }) => name.replace(/\..*/, '')))];
  return html`
    <section class="card stack" aria-label="Summary of the study">
      <${Warnings} warnings=${warnings} />
      <dl class="facts">
        <div><dt>Scenarios</dt><dd>${whole(scenarios)}</dd></div>
        <div><dt>Populations in each</dt><dd>up to ${whole(populations)}</dd></div>
        <div><dt>Size of the results</dt><dd>${bytes(resultBytes)}</dd></div>
      </dl>
      ${factors.length > 1 && html`<p class="muted">${factors.join(' × ')}</p>`}
      <div class="actions outputs">
        <span class="muted">Outputs, defined:</span>
        ${outputs.map((output) => html`<${Definition} key=${output} field=${output}>${output}<//>`)}
      </div>
      ${notes.length > 0 && html`<ul class="notice plain notes reading-notes" tabindex="0" aria-label="How the study is read">${notes.map((note) => html`<li>${note}</li>`)}</ul>`}
      <${WebDrawing} outline=${outline} />
    </section>
  `;
}
