import { plural, whole } from '../charts/format.js';
import { html } from '../lib/html.js';
import { CaveatNotices } from '../scenario/CaveatNotices.js';
import { ExampleLine, withStop } from './ExampleLine.js';
import { abridge, sortNotes, splitWarnings } from './noteOrder.js';
import { Warnings } from './Warnings.js';

/** @import { Caveats } from '../types.js' */
/** @import { Reason, Reasons } from './types.js' */

/** Of reasons and of notes. More would push the charts off the screen, so they are a click away. */
const IN_VIEW = 3;
/** A reason as short as this says little without its example's names and numbers; a longer one would only be repeated. */
const BRIEF = 60;

/**
 * What a reader should know before the charts.
 * @param {object} props
 * @param {string[]} props.notes
 * @param {Caveats} props.caveats
 * @param {Reasons | null} [props.reasons]
 * @param {number} [props.notOk] in the sweep, which the reasons may not have caught up with
 * @param {(scenario: number) => void} props.onOpen
 */
export function Notes({ notes, caveats, reasons, notOk = reasons?.notOk ?? 0, onOpen }) {
  const { warnings, others } = splitWarnings(notes);
  return html`<div class="sweep-notes">
    <${Warnings} warnings=${warnings} />
    <${CaveatNotices} caveats=${caveats} examples=${reasons} onOpen=${onOpen} />
    ${reasons && reasons.notOk > 0 && html`<${ReasonList} reasons=${reasons} notOk=${notOk} onOpen=${onOpen} />`}
    ${others.length > 0 && html`<${NoteList} notes=${others} />`}
  </div>`;
}

/** @param {{reasons: Reasons, notOk: number, onOpen: (scenario: number) => void}} props */
function ReasonList({ reasons: { commonest, notOk: read }, notOk, onOpen }) {
  /** @param {Reason} reason */
  const line = ({ status, count, text, example }) =>
    html`<li key=${example.scenario}>
      <strong>${plural(count, status, status)}</strong>: ${withStop(text)}${' '}
      <${ExampleLine} example=${example} quoted=${text !== example.message && text.length <= BRIEF} onOpen=${onOpen} />
    </li>`;
  /** @param {Reason[]} some */
  const sum = (some) => some.reduce((total, { count }) => total + count, 0);
  const shown = commonest.slice(0, IN_VIEW);
  const [others, unlisted] = [read - sum(shown), read - sum(commonest)];
  return html`<section class="reasons" aria-label="Reasons">
    <h2>Why ${read < notOk ? 'the first ' : ''}${plural(read, 'scenario is', 'scenarios are')} not ok</h2>
    <ul>${shown.map(line)}</ul>
    ${
      others > 0 &&
      html`<details>
        <summary>${whole(others)} for other reasons</summary>
        <ul>
          ${commonest.slice(IN_VIEW).map(line)}
          ${unlisted > 0 && html`<li>${whole(unlisted)} for yet others: see the column “message” of the results.</li>`}
        </ul>
      </details>`
    }
  </section>`;
}

/** @param {{notes: string[]}} props */
function NoteList({ notes }) {
  const { important, routine } = sortNotes(notes);
  const shown = important.slice(0, IN_VIEW).map(abridge);
  const rest = [...important, ...routine].filter((note) => !shown.includes(note));
  const unseen = important.length - shown.length;
  const hidden = [
    unseen > 0 && `${unseen} more to check`,
    routine.length > 0 && `${routine.length} on how the data were read`,
  ].filter(Boolean);
  /** @param {string[]} some */
  const list = (some) => html`<ul>${some.map((note) => html`<li>${note}</li>`)}</ul>`;
  return html`<section class="study-notes" aria-label="Notes on the study">
    ${shown.length > 0 && html`<h2>Notes on the study</h2>${list(shown)}`}
    ${
      rest.length > 0 &&
      html`<details>
        <summary>${hidden.length ? `${shown.length ? 'Other notes' : 'Notes'}: ${hidden.join(', ')}` : 'In full'}</summary>
        ${list(rest)}
      </details>`
    }
  </section>`;
}
