import { ChartView } from '../charts/ChartView.js';
import { html } from '../lib/html.js';

export function Report({ outline, charts }) {
  return html`<h1>${outline.name}</h1>
    ${charts.map((chart) => html`<${ChartView} chart=${chart} name=${outline.name} onOpen=${() => {}} />`)}`;
}
