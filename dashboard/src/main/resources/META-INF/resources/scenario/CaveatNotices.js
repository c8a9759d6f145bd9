import { plural } from '../charts/format.js';
import { html } from '../lib/html.js';

/**
 * Counts the scenarios whose numbers must not be taken at face value.
 * @param {{caveats: import('../types.js').Caveats}} props
 */
export function CaveatNotices({ caveats: { largeNoise, incomplete } }) {
  const notices = [
    largeNoise > 0 &&
      `In ${plural(largeNoise, 'scenario')} a population’s CV is above 0.3, so the linear theory no longer holds. The message of each says what to change.`,
    incomplete > 0 &&
      `In ${plural(incomplete, 'scenario')} some numbers are missing. The message of each says which, and why.`,
  ];
  return notices.filter(Boolean).map((text) => html`<p key=${text} class="notice caveat">${text}</p>`);
}
