import { isOutput } from '../explore/columns.js';
import { canExplore, Explorer } from '../explore/Explorer.js';
import { overviewOf, tablePageOf } from '../explore/fromRows.js';
import { ResultsTable } from '../explore/ResultsTable.js';
import { changeView, USUAL_VIEW } from '../explore/view.js';
import { html, useMemo, useState } from '../lib/html.js';

/** @import { Rows, View } from '../explore/types.js' */
/** @import { Outline } from '../types.js' */

const whyPartial = 'a random sample, to keep the report small';

/** @param {{outline: Outline, explorer: Rows | {failure: string}, selected?: number, onOpen: (scenario: number) => void}} props */
export function ReportExplorer(props) {
  const { outline, explorer } = props;
  if (outline.scenarios === 1) return null; // its tables are in its own view
  if ('failure' in explorer) return html`<p class="notice">This report has no table: ${explorer.failure}</p>`;
  return html`<${Views} ...${props} />`;
}

/** @param {{outline: Outline, explorer: Rows, selected?: number, onOpen: (scenario: number) => void}} props */
function Views({ outline, explorer, selected, onOpen }) {
  const [view, setView] = useState(USUAL_VIEW);
  const { filters, axes, binned } = view;
  const overview = useMemo(
    () => canExplore(outline) && { value: overviewOf(explorer, { filters, axes, binned }), filters, whyPartial },
    [outline, explorer, filters, axes, binned],
  );
  const page = useMemo(
    () => ({ value: tablePageOf(explorer, view), filters: view.filters, whyPartial }),
    [explorer, view],
  );
  const offered = explorer.columns.filter(isOutput).map(({ id }) => id);
  /** @param {Partial<View>} changes */
  const onChange = (changes) => setView(changeView(view, changes));
  const shared = { outline, view, onChange, offered, selected, onOpen };
  return html`${overview && html`<section><h2>Explore</h2><${Explorer} answer=${overview} ...${shared} /></section>`}
    <section><h2>Table</h2><${ResultsTable} answer=${page} ...${shared} /></section>`;
}
