import { formatNumber, plural, whole } from '../charts/format.js';
import { Definition } from '../glossary/Definition.js';
import { html, useMemo } from '../lib/html.js';
import { DataTable } from '../table/DataTable.js';
import { crossingRows } from './crossingRows.js';

/** @import { Outline } from '../types.js' */
/** @import { SweepCrossings } from './types.js' */

/**
 * Where an output crosses a level, in the whole sweep.
 * @param {object} props
 * @param {Outline} props.outline
 * @param {string} props.field
 * @param {unknown} props.controls
 * @param {SweepCrossings | null} [props.found]
 * @param {(scenario: number) => void} props.onOpen
 * @param {unknown} props.children shown below
 */
export function CrossingsView({ outline, field, controls, found, onOpen, children }) {
  return html`<section class="card stack summary">
    <h2>Crossings</h2>
    <div class="summary-controls">${controls}<${Definition} field=${field}>Definition<//></div>
    ${found && html`<${Found} key=${`${found.field} ${found.variable}`} outline=${outline} found=${found} onOpen=${onOpen} />`}
    ${children}
  </section>`;
}

/** @param {{outline: Outline, found: SweepCrossings, onOpen: (scenario: number) => void}} props */
function Found({ outline, found, onOpen }) {
  const { columns, rows } = useMemo(() => crossingRows(outline, found), [outline, found]);
  const variable = outline.variables.find(({ name }) => name === found.variable);
  const level = formatNumber(found.level, 15);
  const finding = found.count ? plural(found.count, 'crossing') : 'No crossing';
  return html`<p role="status">${finding} of ${level} along ${variable?.label}. ${found.whyNone}</p>
    ${
      rows.length < found.count &&
      html`<p class="notice">Only the first ${whole(rows.length)} are listed, sorted and searched. The table of crossings has them all.</p>`
    }
    ${
      rows.length > 0 &&
      html`<${DataTable} label="Crossings" columns=${columns} rows=${rows} pageSize=${20} onOpen=${(/** @type {number[]} */ [scenario]) => onOpen(scenario)} />`
    }
    <p class="muted summary-note">
      ${rows.length > 0 && `A crossing is interpolated on a ${variable?.logarithmic ? 'logarithmic' : 'linear'} scale, and lies between its two grid values; the scenario is the nearest. `}
      ${outline.replicates > 1 && 'A curve is the mean over replicates, as in the charts. '}
      None is claimed across a scenario that lacks the number, or within the numbers’ error, and two between neighbouring grid values go unseen.
    </p>`;
}
