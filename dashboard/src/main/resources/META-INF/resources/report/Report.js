import { ChartView } from '../charts/ChartView.js';
import { plural } from '../charts/format.js';
import { sharedSystem } from '../charts/species.js';
import { WebDrawing } from '../charts/WebDrawing.js';
import { html, useEffect, useMemo, useRef, useState } from '../lib/html.js';

import { ScenarioView } from '../scenario/ScenarioView.js';
import { ReportExplorer } from './ReportExplorer.js';
import { ReportNotes } from './ReportNotes.js';
import { ReportSummary } from './ReportSummary.js';

/** @import { Caveats, Chart, Detail, Outline, PatchCorrelations } from '../types.js' */

/**
 * @typedef {object} Report
 * @property {Outline} outline
 * @property {Chart[]} charts
 * @property {Record<string, Detail>} details by scenario number; a large sweep has only some
 * @property {Record<string, number>} statuses how many scenarios have each
 * @property {Caveats} caveats
 * @property {import('../explore/types.js').Rows | null} explorer
 * @property {import('../summary/types.js').Summary} summary
 * @property {Record<string, PatchCorrelations>} correlations by scenario number, for some
 * @property {string} study its text
 */

const NOT_HELD =
  'To stay small, this report lacks the correlations of this scenario. Try the dashboard of “trophic up”.';

/** @param {Report} report */
export function Report({ outline, charts, details, statuses, caveats, explorer, summary, correlations, study }) {
  const system = useMemo(() => sharedSystem(outline), [outline]);
  const held = { ...summary.details, ...details };
  /** @param {number} number */
  const loadCorrelations = async (number) => correlations[number] ?? { species: [], problem: NOT_HELD };
  // A new object for each click, so that opening the same scenario again scrolls to it again.
  const [opened, setOpened] = useState(/** @type {{scenario: number} | null} */ (null));
  const scenario = opened?.scenario ?? (outline.scenarios === 1 ? 1 : undefined);
  /** @param {number} number */
  const onOpen = (number) => setOpened({ scenario: number });
  const counts = Object.entries(statuses).filter(([, count]) => count > 0);
  return html`<header class="report-head">
      <div>
        <h1>${outline.name}</h1>
        <p class="report-finding">${outline.description}</p>
        <p class="muted">
          ${plural(outline.scenarios, 'scenario')}: ${counts.map(([status, count]) => plural(count, status, status)).join(', ')}.
          ${outline.scenarios > 1 && charts.length > 0 && ' Click a point to open its scenario.'}
        </p>
        
        <${ReportNotes} outline=${outline} caveats=${caveats} summary=${summary} onOpen=${onOpen} />
      </div>
    </header>
    <div class="report-charts">
      ${charts.map(
        (chart) => html`<${ChartView}
          chart=${chart}
          name=${outline.name} system=${system} loadCorrelations=${loadCorrelations} selected=${opened?.scenario}
          onOpen=${onOpen}
        />`,
      )}
    </div>
    <${ReportSummary} outline=${outline} caveats=${caveats} summary=${summary} onOpen=${onOpen} />
    <${ReportExplorer} outline=${outline} explorer=${explorer} selected=${opened?.scenario} onOpen=${onOpen} />
    ${scenario && html`<${OpenScenario} ...${{ scenario, opened, details: held, onOpen, outline, loadCorrelations }} />`}
    <section class="report-study">
      <h2>The study</h2>
      ${outline.scenarios > 1 && html`<div class="card"><${WebDrawing} outline=${outline} /></div>`}
      <pre class="card" tabindex="0">${study}</pre>
      <p class="muted">Origin: <code>${outline.origin}</code></p>
    </section>`;
}

/**
 * @param {object} props
 * @param {number} props.scenario
 * @param {object | null} props.opened
 * @param {Report['details']} props.details
 * @param {Outline} props.outline
 * @param {(scenario: number) => Promise<PatchCorrelations>} props.loadCorrelations
 * @param {(scenario: number) => void} props.onOpen
 */
function OpenScenario({ scenario, opened, details, outline, loadCorrelations, onOpen }) {
  const heading = useRef(/** @type {HTMLElement | null} */ (null));
  const detail = details[scenario];
  const held = Object.keys(details)
    .map(Number)
    .sort((a, b) => Math.abs(a - scenario) - Math.abs(b - scenario));
  useEffect(() => {
    if (!opened) return;
    heading.current?.focus({ preventScroll: true });
    heading.current?.parentElement?.scrollIntoView({ block: detail ? 'start' : 'nearest' });
  }, [opened, detail]);
  return html`<section class="report-scenario">
    <h2 ref=${heading} tabindex="-1">Scenario ${scenario}</h2>
    ${
      detail
        ? html`<${ScenarioView} detail=${detail} outline=${outline} loadCorrelations=${loadCorrelations} />`
        : html`<p class="notice">
          To stay small, this report holds ${plural(held.length, 'scenario')} in full, and this is not among
          them. Its numbers are in the results, and the dashboard of <code>trophic up</code> opens any scenario.${' '}
          ${held.length > 0 && html`<button class="small" onClick=${() => onOpen(held[0])}>Open scenario ${held[0]}</button>`}
        </p>`
    }
  </section>`;
}
