import { ChartView } from '../charts/ChartView.js';
import { html, useMemo, useState } from '../lib/html.js';
import { computedHints, firstOf, MemberChoice, OutputChoice } from './OutputChoice.js';
import { patchNames } from './outputs.js';
import { listChart } from './scenarioCharts.js';

/**
 * Any output by species, ranked, or by patch, on a map.
 * @param {object} props
 * @param {import('../types.js').Detail} props.detail
 * @param {import('../types.js').System} props.system
 * @param {import('./scenarioCharts.js').Output[]} props.outputs
 * @param {'species' | 'patch'} props.along
 * @param {import('../charts/ChartView.js').Props['loadCorrelations']} [props.loadCorrelations]
 */
export function ListPart({ detail, system, outputs, along, loadCorrelations }) {
  const [name, setName] = useState('');
  const [chosen, setChosen] = useState(0);
  const output = firstOf(
    outputs,
    name,
    along === 'species' ? 'cv.species' : 'cv.population',
    'blame.total_by_patch',
    'biomass',
  );
  const [label, others] = along === 'species' ? ['Patch', patchNames(detail)] : ['Species', detail.species];
  const held = Math.min(chosen, others.length - 1);
  const chart = useMemo(() => listChart(detail, output, along, held), [detail, output, along, held]);
  return html`<${ChartView} ...${{ chart, system, loadCorrelations }} name=${`scenario ${detail.result.scenario}`} hints=${computedHints(detail, output.name)}>
    <${OutputChoice} label=${along === 'species' ? 'Output by species' : 'Output by patch'} outputs=${outputs} value=${output.name} onChange=${setName} />
    ${output.dimensions.length > 1 && html`<${MemberChoice} label=${label} names=${others} value=${held} onChange=${setChosen} />`}
  <//>`;
}
