import { html, useState } from '../lib/html.js';
import { CrossingsView } from '../summary/CrossingsView.js';
import { pageWith, usualColumn, usualCrossings } from '../summary/questions.js';
import { SensitivityView } from '../summary/SensitivityView.js';
import { Select } from '../ui/fields.js';

/** @import { SensitivityPage, Summary, SweepCrossings } from '../summary/types.js' */
/** @import { Caveats, Outline } from '../types.js' */

/** @param {{outline: Outline, caveats: Caveats, summary: Summary, onOpen: (scenario: number) => void}} props */
export function ReportSummary({ outline, caveats, summary: { sensitivity, crossings }, onOpen }) {
  if (sensitivity?.length)
    return html`<${HeldSensitivity} outline=${outline} pages=${sensitivity} largeNoise=${caveats.largeNoise} />`;
  if (!crossings?.some(({ count }) => count > 0)) return null;
  return html`<${HeldCrossings} outline=${outline} lists=${crossings} onOpen=${onOpen} />`;
}

/** @param {{outline: Outline, pages: SensitivityPage[], largeNoise: number}} props */
function HeldSensitivity({ outline, pages, largeNoise }) {
  const [choice, setChoice] = useState(() => {
    const field = outline.fields.find(({ name }) => name === pages[0].field);
    return { field: pages[0].field, column: field ? Math.min(usualColumn(field), pages[0].columns.length - 1) : 0 };
  });
  const held = pages.reduce((count, { columns }) => count + columns.length, 0);
  return html`<${SensitivityView} ...${{ outline, choice, largeNoise }} onChoose=${setChoice} page=${pageWith(pages, choice.field, choice.column)}>
    <p class="notice" role="status">
      To stay small, this report holds the indices of ${held} columns, and this is not among them.${' '}
      <code>trophic run --sensitivity --columns ${choice.field}</code> gives it, and so does the dashboard.
    </p>
  <//>`;
}

/** @param {{outline: Outline, lists: SweepCrossings[], onOpen: (scenario: number) => void}} props */
function HeldCrossings({ outline, lists, onOpen }) {
  const [chosen, setChosen] = useState(() => {
    const usual = usualCrossings(outline);
    const crossing = lists.filter(({ count }) => count > 0);
    return (
      crossing.find(({ field, variable }) => field === usual?.field.name && variable === usual.variable.name) ??
      crossing[0]
    );
  });
  /** @type {(named: {name: string, label: string}[], name: string) => string | undefined} */
  const label = (named, name) => named.find((one) => one.name === name)?.label;
  const options = lists.map(({ field, variable }, place) => [
    String(place),
    `${label(outline.fields, field)} along ${label(outline.variables, variable)}`,
  ]);
  const controls = html`<${Select} label="Output and variable" value=${String(lists.indexOf(chosen))} options=${options}
    onChange=${(/** @type {string} */ place) => setChosen(lists[Number(place)])} />`;
  return html`<${CrossingsView} outline=${outline} field=${chosen.field} controls=${controls} found=${chosen} onOpen=${onOpen}>
    <p class="muted summary-note">
      <code>trophic run --crossings ${chosen.variable}=LEVEL</code> writes the table of crossings, for any output and level.
    </p>
  <//>`;
}
