import { drawCurves } from '../charts/curves.js';
import { Figure } from '../charts/Figure.js';
import { formatNumber } from '../charts/format.js';
import { caption, isCorrelation } from '../charts/reading.js';
import { range } from '../charts/scales.js';
import { html, useCallback, useMemo, useState } from '../lib/html.js';
import { drawMatrix } from './matrix.js';
import { hasNumbers, outputsOf, seriesChart, tablesOf } from './outputs.js';
import { drawPairs } from './pairs.js';
import { drawPartition } from './partition.js';
import { drawPyramid } from './pyramid.js';

/** @import { Drawing } from '../charts/drawing.js' */
/** @import { Picture } from '../charts/Figure.js' */
/** @import { Detail, Web } from '../types.js' */

/** @typedef {{output: string, title: string, draw: (drawing: Drawing) => Picture, wide?: boolean, notes?: string[]}} Part */

/** @type {Omit<import('./matrix.js').Matrix, 'values'>[]} */
const MATRICES = [
  { name: 'correlation', title: 'Correlation between populations', label: 'Correlation' },
  { name: 'simulation.correlation', title: 'Simulated correlation', label: 'Correlation' },
  { name: 'covariance', title: 'Covariance between populations', label: 'Covariance' },
  { name: 'jacobian', title: 'Direct effects', label: 'Direct effect', kind: 'effects' },
  { name: 'net_effects', title: 'Net effects', label: 'Net effect', kind: 'effects' },
  { name: 'fluxes', title: 'Fluxes', label: 'Flux', kind: 'flows' },
];
const SERIES = [
  { name: 'pulse.relative_biomass', along: 'time', title: 'After the pulse', label: 'Biomass / equilibrium' },
  { name: 'simulation.biomass', along: 'time', title: 'The first simulated run', label: 'Biomass' },
  { name: 'spectrum.synchrony', along: 'frequency', title: 'Synchrony by frequency', label: 'Synchrony' },
  { name: 'spectrum.power', along: 'frequency', title: 'Spectrum', label: 'Power', logarithmic: true },
  { name: 'distance_synchrony.mean', along: 'distance', title: 'Synchrony by distance', label: 'Synchrony' },
];
const MAX_SPECIES_TO_PAIR = 80;
const MAX_BARS = 40;

/**
 * Everything about one scenario. The page gives it a heading.
 * @param {{detail: Detail, web: Web | null}} props
 */
export function ScenarioView({ detail, web }) {
  const parts = useMemo(() => partsOf(detail, web), [detail, web]);
  const tables = useMemo(() => tablesOf(detail), [detail]);
  const { message, status } = detail.result;
  return html`<div class="scenario">
    <${Facts} result=${detail.result} />
    ${message && html`<p class=${status === 'failed' ? 'notice error' : 'notice'}>${message}</p>`}
    ${detail.omitted.length > 0 && html`<p class="notice">Too large to show here, but in the results: ${detail.omitted.join(', ')}.</p>`}
    <div class="scenario-parts">
      ${parts.map(
        (part) => html`<section key=${part.title} class=${part.wide ? 'card wide' : 'card'}>
          <${PartFigure} detail=${detail} part=${part} />
        </section>`,
      )}
      ${isWhole(outputsOf(detail).partition) && html`<${Partition} key="partition" detail=${detail} />`}
      ${tables.length > 0 && html`<section key="tables" class="card wide scenario-tables">${tables.map(numberTable)}</section>`}
    </div>
  </div>`;
}

/**
 * @param {Detail} detail
 * @param {Web | null} web
 */
function partsOf(detail, web) {
  const outputs = outputsOf(detail);
  const wide = detail.patches > 2;
  /** @type {Part[]} */
  const parts = [];
  if (hasNumbers(outputs.biomass)) {
    parts.push({
      output: 'biomass',
      title: 'Biomass',
      wide,
      draw: (drawing) => drawPyramid(drawing, detail, outputs.biomass, web),
    });
  }
  for (const matrix of MATRICES) {
    const [output, part] = matrix.name.split('.');
    const values = part ? outputs[output]?.[part] : outputs[output];
    if (hasNumbers(values))
      parts.push({
        output,
        title: matrix.title,
        draw: (drawing) => drawMatrix(drawing, detail, { ...matrix, values }),
      });
  }
  if (hasNumbers(outputs.net_effects) && detail.patches > 1 && detail.species.length <= MAX_SPECIES_TO_PAIR) {
    const title = 'Net effects within and between patches';
    parts.push({ output: 'net_effects', title, draw: (drawing) => drawPairs(drawing, detail, outputs.net_effects) });
  }
  for (const { name, along, title, label, logarithmic = false } of SERIES) {
    const [output, part] = name.split('.');
    const values = outputs[output]?.[part];
    if (!hasNumbers(values)) continue;
    const field = { name, label, logarithmic, diverging: isCorrelation({ name }) };
    const chart = seriesChart(detail, { title, field, along, places: outputs[output][along], values });
    parts.push({ output, title, wide, notes: caption(chart), draw: (drawing) => drawCurves(drawing, chart, '') });
  }
  return parts;
}

/**
 * A study may ask for just some of the three terms.
 * @param {Record<string, unknown> | undefined} partition
 */
const isWhole = (partition) => hasNumbers(partition) && ['rho', 'm2', 'm3'].every((term) => partition?.[term]);

/** @param {{result: Detail['result']}} props */
function Facts({ result }) {
  /** @type {(name: string, value: unknown, look?: string) => unknown} */
  const fact = (name, value, look) => html`<div><dt>${name}</dt><dd class=${look}>${value}</dd></div>`;
  /** @param {unknown} value */
  const show = (value) =>
    typeof value === 'number' ? formatNumber(value, 6) : typeof value === 'string' ? value : JSON.stringify(value);
  return html`<dl class="scenario-facts">
    ${Object.entries(result.params ?? {}).map(([name, value]) => fact(name, show(value)))}
    ${result.replicate && fact('Replicate', result.replicate)} ${fact('Status', result.status, `status-${result.status}`)}
    ${result.error != null && fact('Numerical error', formatNumber(result.error, 2))}
  </dl>`;
}

/** @param {{detail: Detail, part: Part}} props */
function PartFigure({ detail, part: { output, title, draw, notes = [] } }) {
  const added =
    output in detail.result
      ? []
      : [`Computed for this view; add “${output}” to the outputs to have it in the results.`];
  const fileName = `scenario ${detail.result.scenario} ${title}`;
  return html`<${Figure} title=${title} fileName=${fileName} draw=${draw} notes=${[...notes, ...added]} />`;
}

/** @param {{detail: Detail}} props */
function Partition({ detail }) {
  const [chosen, setChosen] = useState(0);
  const count = detail.species.length;
  const together = count <= 5 && count * detail.sources.length <= MAX_BARS;
  const species = Math.min(chosen, count - 1);
  const draw = useCallback(
    (/** @type {Drawing} */ drawing) =>
      drawPartition(drawing, detail, outputsOf(detail).partition, together ? range(count) : [species]),
    [detail, together, count, species],
  );
  /** @param {{currentTarget: HTMLSelectElement}} event */
  const onChange = (event) => setChosen(event.currentTarget.selectedIndex);
  return html`<section class="card wide">
    ${
      !together &&
      html`<label class="scenario-choice">
      ${'Species '}
      <select onChange=${onChange}>
        ${detail.species.map((name, index) => html`<option selected=${index === species}>${name}</option>`)}
      </select>
    </label>`
    }
    <${PartFigure} detail=${detail} part=${{ output: 'partition', title: 'Synchrony by source of noise', draw }} />
  </section>`;
}

/** @param {import('./outputs.js').Table} table */
function numberTable({ corner, rows, columns }) {
  return html`<div tabindex="0" role="group" aria-label=${`Numbers by ${corner.toLowerCase()}`}>
    <table>
      <thead>
        <tr>${[corner, ...columns.map(({ name }) => name)].map((name) => html`<th scope="col">${name}</th>`)}</tr>
      </thead>
      <tbody>
        ${rows.map(
          (name, row) => html`<tr>
            <th scope="row">${name}</th>
            ${columns.map(({ values }) => html`<td>${formatNumber(values[row])}</td>`)}
          </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}
