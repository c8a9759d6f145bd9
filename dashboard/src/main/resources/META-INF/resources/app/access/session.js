/** Who is signed in. Any request can find that nobody is any longer. */

/** @import {Session} from '../types.js' */

/** @type {Session | null} */
let current = null;

/** @param {Session | null} session */
export function rememberSession(session) {
  current = session;
}

/** The gateway decides; this only hides what it would refuse. @param {string} owner */
export const mayChange = (owner) => current === null || current.admin || current.user === owner;
