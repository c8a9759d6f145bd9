import { ChartView } from '../charts/ChartView.js';
import { plural } from '../charts/format.js';
import { WebDrawing } from '../charts/WebDrawing.js';
import { html, useEffect, useRef, useState } from '../lib/html.js';
import { CaveatNotices } from '../scenario/CaveatNotices.js';
import { ScenarioView } from '../scenario/ScenarioView.js';
import { ReportExplorer } from './ReportExplorer.js';
import { ReportNotes } from './ReportNotes.js';
import { ReportSummary } from './ReportSummary.js';

/** @import { Caveats, Chart, Detail, Outline } from '../types.js' */

/**
 * @typedef {object} Report
 * @property {Outline} outline
 * @property {Chart[]} charts
 * @property {Record<string, Detail>} details by scenario number; a large sweep has only some
 * @property {Record<string, number>} statuses how many scenarios have each
 * @property {Caveats} caveats
 * @property {unknown} explorer what ReportExplorer shows
 * @property {unknown} summary what ReportSummary and ReportNotes show
 * @property {string} study its text
 */

/** @param {Report} report */
export function Report({ outline, charts, details, statuses, caveats, explorer, summary, study }) {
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
        <${CaveatNotices} caveats=${caveats} />
        <${ReportNotes} outline=${outline} summary=${summary} onOpen=${onOpen} />
      </div>
      <${WebDrawing} outline=${outline} />
    </header>
    <div class="report-charts">
      ${charts.map(
        (chart) => html`<${ChartView}
          chart=${chart}
          name=${outline.name}
          selected=${opened?.scenario}
          onOpen=${onOpen}
        />`,
      )}
    </div>
    <${ReportSummary} outline=${outline} summary=${summary} onOpen=${onOpen} />
    <${ReportExplorer} outline=${outline} explorer=${explorer} onOpen=${onOpen} />
    ${scenario && html`<${OpenScenario} ...${{ scenario, opened, details, onOpen, web: outline.web }} />`}
    <section class="report-study">
      <h2>The study</h2>
      <pre class="card" tabindex="0">${study}</pre>
      <p class="muted">Origin: <code>${outline.origin}</code></p>
    </section>`;
}

/**
 * @param {object} props
 * @param {number} props.scenario
 * @param {object | null} props.opened
 * @param {Report['details']} props.details
 * @param {Outline['web']} props.web
 * @param {(scenario: number) => void} props.onOpen
 */
function OpenScenario({ scenario, opened, details, web, onOpen }) {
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
        ? html`<${ScenarioView} detail=${detail} web=${web} />`
        : html`<p class="notice">
          To stay small, this report holds ${plural(held.length, 'scenario')} in full, and this is not among
          them. Its numbers are in the results, and the dashboard of <code>trophic up</code> opens any scenario.${' '}
          ${held.length > 0 && html`<button class="small" onClick=${() => onOpen(held[0])}>Open scenario ${held[0]}</button>`}
        </p>`
    }
  </section>`;
}
