/** What a page shows in place of its content. */
import { html } from '../../lib/html.js';
import { isTemporary } from '../api.js';
import { messageOf } from '../text.js';

/** @param {{what: string}} props */
export const Loading = ({ what }) => html`<p class="loading" role="status">Loading ${what}…</p>`;

/** @param {{title: string, children: unknown}} props */
export const Empty = ({ title, children }) => html`<div class="blank"><h2>${title}</h2>${children}</div>`;

/** Why something that the user asked for failed; nothing without an error. @param {{error: unknown}} props */
export const Failure = ({ error }) =>
  error ? html`<p class="notice error" role="alert">${messageOf(error)}</p>` : null;

/** Why a resource did not load; nothing if it did. @param {{resource: {error: unknown, reload: () => void}}} props */
export function LoadFailure({ resource: { error, reload } }) {
  if (!error) return null;
  if (isTemporary(error)) return html`<p class="notice" role="alert">${messageOf(error)} Trying again…</p>`;
  return html`<p class="notice error" role="alert">${messageOf(error)} <button onClick=${reload}>Try again</button></p>`;
}

/** Stands in for a resource that has no value yet. @param {{resource: {error: unknown}, what: string}} props */
export const Awaiting = ({ resource, what }) =>
  resource.error ? html`<${LoadFailure} resource=${resource} />` : html`<${Loading} what=${what} />`;
