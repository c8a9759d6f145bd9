// Preact with htm: html`<p>${text}</p>` builds elements, and whatever is put into it stays text.
// The UMD builds find each other through globals. The module builds would need an import map, which is an inline script.
import '../vendor/preact/preact.umd.js';
import '../vendor/preact/hooks.umd.js';
import htm from '../vendor/htm/htm.module.js';

/** @type {{preact: typeof import('preact'), preactHooks: typeof import('preact/hooks')}} */
const { preact, preactHooks } = /** @type {any} */ (globalThis);

/** @type {(strings: TemplateStringsArray, ...values: unknown[]) => import('preact').VNode} */
export const html = htm.bind(preact.h);

export const { render, Fragment } = preact;
export const { useCallback, useEffect, useErrorBoundary, useId, useLayoutEffect, useMemo, useReducer, useRef, useState } =
  preactHooks;
