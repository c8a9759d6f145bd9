// Preact with htm: html`<p>${text}</p>` builds elements, and whatever is put into it stays text.
import htm from '../vendor/htm/htm.module.js';
import { h } from '../vendor/preact/preact.module.js';

export { Fragment, render } from '../vendor/preact/preact.module.js';
export * from '../vendor/preact/hooks.module.js';

/** @type {(strings: TemplateStringsArray, ...values: unknown[]) => any} */
export const html = htm.bind(h);
