import { ChartView } from '../charts/ChartView.js';
import { Figure } from '../charts/Figure.js';
import { formatNumber } from '../charts/format.js';
import { range } from '../charts/scales.js';
import { canBeDrawn } from '../charts/web.js';
import { html, useCallback, useMemo, useState } from '../lib/html.js';
import { ScenarioTables } from '../table/ScenarioTables.js';
import { ListPart } from './ListPart.js';
import { computedHints, firstOf, MemberChoice, OutputChoice } from './OutputChoice.js';
import { hasNumbers, outputsOf } from './outputs.js';
import { drawPairs } from './pairs.js';
import { drawPartition } from './partition.js';
import { drawPyramid } from './pyramid.js';
import { fieldsOf, matrixChart, runsOver, seriesChart } from './scenarioCharts.js';
import { WebPart } from './WebPart.js';

/** @import { Drawing } from '../charts/drawing.js' */
/** @import { Detail, Outline, System } from '../types.js' */
/** @import { Output } from './scenarioCharts.js' */

/** @type {Record<string, string>} */
const SERIES = {
  'pulse.relative_biomass': 'After the pulse',
  'simulation.biomass': 'The first simulated run',
  'spectrum.synchrony': 'Synchrony by frequency',
  'spectrum.power': 'Spectrum',
  'distance_synchrony.mean': 'Synchrony by distance',
};
/** Up to so many species and patches, the biomasses make a pyramid. More are ranked, or put on a map. */
const MAX_IN_A_PYRAMID = { species: 8, patches: 6 };
const MAX_SPECIES_TO_PAIR = 80;
const MAX_BARS = 40;

/**
 * Everything about one scenario. The page gives it a heading.
 * @param {{detail: Detail, outline: Outline, loadCorrelations: import('../charts/ChartView.js').Props['loadCorrelations']}} props
 */
export function ScenarioView({ detail, outline, loadCorrelations }) {
  const system = useMemo(() => systemOf(detail, outline), [detail, outline]);
  const fields = useMemo(() => fieldsOf(detail), [detail]);
  const { message, status } = detail.result;
  const shared = { detail, system };
  const byBoth = fields.filter((field) => runsOver(field, 'patch', 'species'));
  const [bySpecies, byPatch] = ['species', 'patch'].map((one) => [
    ...fields.filter((field) => runsOver(field, one)),
    ...byBoth,
  ]);
  const matrices = fields.filter((field) => field.dimensions.includes('other_species'));
  const count = detail.species.length;
  const outputs = outputsOf(detail);
  const small = count <= MAX_IN_A_PYRAMID.species && detail.patches <= MAX_IN_A_PYRAMID.patches;

  return html`<div class="scenario">
    <${Facts} result=${detail.result} variables=${outline.variables} />
    ${message && html`<p class=${status === 'failed' ? 'notice error' : 'notice'}>${message}</p>`}
    ${detail.omitted.length > 0 && html`<p class="notice">Too large to show here, but in the results: ${detail.omitted.join(', ')}.</p>`}
    <div class="scenario-parts">
      ${small && hasNumbers(outputs.biomass) && html`<${Part} detail=${detail} web=${system.web} output="biomass" title="Biomass" wide=${detail.patches > 2} draw=${drawPyramid} />`}
      ${detail.patches > 2 && byPatch.length > 0 && html`<${ListPart} ...${shared} along="patch" outputs=${byPatch} loadCorrelations=${loadCorrelations} />`}
      ${canBeDrawn(system.web) && count > 2 && bySpecies.length > 0 && html`<${WebPart} ...${shared} outputs=${bySpecies} />`}
      ${count > MAX_IN_A_PYRAMID.species && bySpecies.length > 0 && html`<${ListPart} ...${shared} along="species" outputs=${bySpecies} />`}
      ${matrices.length > 0 && count * detail.patches > 1 && html`<${MatrixPart} ...${shared} outputs=${matrices} />`}
      ${
        hasNumbers(outputs.net_effects) &&
        detail.patches > 1 &&
        count <= MAX_SPECIES_TO_PAIR &&
        html`<${Part} detail=${detail} output="net_effects" title="Net effects within and between patches" draw=${drawPairs} />`
      }
      ${fields.filter(({ name }) => name in SERIES).map((output) => html`<${SeriesPart} key=${output.name} ...${shared} output=${output} outline=${outline} />`)}
      ${isWhole(outputs.partition) && html`<${Partition} detail=${detail} />`}
      ${fields.length > 0 && html`<section class="card wide"><${ScenarioTables} detail=${detail} fields=${fields} /></section>`}
    </div>
  </div>`;
}

/**
 * @param {Detail} detail
 * @param {Outline} outline
 * @returns {System}
 */
function systemOf({ species, web: ownWeb, landscape: ownLandscape }, outline) {
  const web = ownWeb ?? (outline.web?.varies ? null : outline.web);
  const landscape = ownLandscape ?? (outline.landscape?.varies ? null : outline.landscape);
  return { species, groups: outline.groups, web: web?.random ? null : web, landscape };
}

/**
 * A study may ask for just some of the three terms.
 * @param {Record<string, unknown> | undefined} partition
 */
const isWhole = (partition) => hasNumbers(partition) && ['rho', 'm2', 'm3'].every((term) => partition?.[term]);

/** @param {{result: Detail['result'], variables: Outline['variables']}} props */
function Facts({ result, variables }) {
  /** @type {(name: string, value: unknown, look?: string) => unknown} */
  const fact = (name, value, look) => html`<div><dt>${name}</dt><dd class=${look}>${value}</dd></div>`;
  /** @param {unknown} value */
  const show = (value) =>
    typeof value === 'number' ? formatNumber(value, 6) : typeof value === 'string' ? value : JSON.stringify(value);
  return html`<dl class="scenario-facts">
    ${Object.entries(result.params ?? {}).map(([name, value]) => fact(variables.find((one) => one.name === name)?.label ?? name, show(value)))}
    ${result.replicate && fact('Replicate', result.replicate)} ${fact('Status', result.status, `status-${result.status}`)}
    ${result.error != null && fact('Numerical error', formatNumber(result.error, 2))}
  </dl>`;
}

/**
 * @param {{detail: Detail, web?: System['web'], output: string, title: string, wide?: boolean,
 *   draw: (drawing: Drawing, detail: Detail, values: any, web: System['web']) => import('../charts/Figure.js').Picture}} props
 */
function Part({ detail, web = null, output, title, wide, draw }) {
  const drawn = useCallback(
    (/** @type {Drawing} */ drawing) => draw(drawing, detail, outputsOf(detail)[output], web),
    [draw, detail, output, web],
  );
  return html`<section class=${wide ? 'card wide' : 'card'}>
    <${Figure} title=${title} fileName=${`scenario ${detail.result.scenario} ${title}`} field=${output} draw=${drawn} hints=${computedHints(detail, output)} />
  </section>`;
}

/** @param {{detail: Detail, system: System, outputs: Output[]}} props */
function MatrixPart({ detail, system, outputs }) {
  const [name, setName] = useState('');
  const output = firstOf(outputs, name, 'correlation', 'net_effects');
  const chart = useMemo(() => matrixChart(detail, output), [detail, output]);
  return html`<${ChartView} chart=${chart} system=${system} name=${`scenario ${detail.result.scenario}`} hints=${computedHints(detail, output.name)}>
    <${OutputChoice} label="Matrix" outputs=${outputs} value=${output.name} onChange=${setName} />
  <//>`;
}

/** @param {{detail: Detail, system: System, output: Output, outline: Outline}} props */
function SeriesPart({ detail, system, output, outline }) {
  const chart = useMemo(() => {
    const { x, ...rest } = seriesChart(detail, output);
    const label = outline.fields.find(({ name }) => name === output.name)?.dimensions[0].label ?? x.label;
    return { ...rest, x: { ...x, label }, title: SERIES[output.name] };
  }, [detail, output, outline]);
  return html`<${ChartView} chart=${chart} system=${system} name=${`scenario ${detail.result.scenario}`} />`;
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
  const title = 'Synchrony by source of noise';
  return html`<section class="card wide">
    ${!together && html`<div class="view-controls"><${MemberChoice} label="Species" names=${detail.species} value=${species} onChange=${setChosen} /></div>`}
    <${Figure} title=${title} fileName=${`scenario ${detail.result.scenario} ${title}`} field="partition" draw=${draw} hints=${computedHints(detail, 'partition')} />
  </section>`;
}
