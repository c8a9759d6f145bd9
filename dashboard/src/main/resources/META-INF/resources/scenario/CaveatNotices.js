import { plural } from '../charts/format.js';
import { html } from '../lib/html.js';
import { ExampleLine } from '../summary/ExampleLine.js';

const CAVEATS = /** @type {const} */ ([
  ['largeNoise', 'a population’s CV is above 0.3, so the linear theory no longer holds'],
  ['incomplete', 'some numbers are missing'],
]);

/**
 * Counts the scenarios whose numbers must not be taken at face value.
 * @param {object} props
 * @param {import('../types.js').Caveats} props.caveats
 * @param {import('../summary/types.js').Reasons | null} [props.examples]
 * @param {(scenario: number) => void} props.onOpen
 */
export function CaveatNotices({ caveats, examples, onOpen }) {
  return CAVEATS.filter(([key]) => caveats[key] > 0).map(
    ([key, text]) =>
      html`<p key=${key} class="notice caveat">
        In ${plural(caveats[key], 'scenario')} ${text}.${' '}
        ${
          examples?.[key]
            ? html`<${ExampleLine} example=${withoutRepeat(examples[key], text)} quoted onOpen=${onOpen} />`
            : 'The message of each says more.'
        }
      </p>`,
  );
}

/**
 * A message may open with the words that its notice ends with.
 * @param {import('../summary/types.js').Example} example
 * @param {string} notice
 */
function withoutRepeat({ scenario, message }, notice) {
  const [opening, ...rest] = message.split(': ');
  return { scenario, message: rest.length && notice.endsWith(opening) ? rest.join(': ') : message };
}
