/** The address after `#` holds all that a view shows, so that any view can be shared. */
import { useEffect, useState } from '../lib/html.js';

/** @typedef {{path: string, query: URLSearchParams}} Route */

/** Browsers refuse to rewrite the address as often as a dragged slider asks. */
const REWRITE_MS = 350;

/** @type {Set<(route: Route) => void>} */
const listeners = new Set();
let current = parse(location.hash);
let rewrite = 0;

/** @param {string} hash @returns {Route} */
function parse(hash) {
  const [path = '', ...query] = hash.replace(/^#\/?/, '').split('?');
  return { path, query: new URLSearchParams(query.join('?')) };
}

/** @param {Route} route */
function announce(route) {
  current = route;
  listeners.forEach((listener) => listener(route));
}

addEventListener('hashchange', () => {
  clearTimeout(rewrite);
  rewrite = 0;
  announce(parse(location.hash));
});

/** @param {string} path @param {URLSearchParams | Record<string, string>} [query] */
export function href(path, query) {
  const text = String(new URLSearchParams(query)).replaceAll('%3A', ':').replaceAll('%2C', ',');
  return text ? `#/${path}?${text}` : `#/${path}`;
}

/** @param {string} path @param {Record<string, string>} [query] */
export function navigate(path, query) {
  location.hash = href(path, query);
}

/** The link to what is on the screen. */
export const currentLink = () => new URL(href(current.path, current.query), location.href).href;

/**
 * Changes the view within a page, without a step in the browser's history.
 *
 * @param {Record<string, string | null>} changes null removes a parameter
 */
export function updateQuery(changes) {
  const query = new URLSearchParams(current.query);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) query.delete(name);
    else query.set(name, value);
  }
  announce({ path: current.path, query });
  if (!rewrite) rewriteAddress();
}

function rewriteAddress() {
  const written = currentLink();
  history.replaceState(null, '', written);
  rewrite = window.setTimeout(() => {
    rewrite = 0;
    // If the address has changed otherwise, a move to another page is under way, which must not be undone.
    if (location.href === written && currentLink() !== written) rewriteAddress();
  }, REWRITE_MS);
}

export function useRoute() {
  const [route, setRoute] = useState(current);
  useEffect(() => {
    listeners.add(setRoute);
    setRoute(current);
    return () => void listeners.delete(setRoute);
  }, []);
  return route;
}

/** A parameter that counts from 1, or null. @param {URLSearchParams} query @param {string} name */
export function countParameter(query, name) {
  const number = Number(query.get(name));
  return Number.isSafeInteger(number) && number > 0 ? number : null;
}
