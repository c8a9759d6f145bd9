/** The identity provider sends people back to the front page, so the view that they asked for is kept meanwhile. */
const KEY = 'trophic.return';

export const REFUSED_PATH = 'no-member';

export function keepAddress() {
  if (!location.hash.includes(REFUSED_PATH)) sessionStorage.setItem(KEY, location.hash);
}

export function restoreAddress() {
  const kept = sessionStorage.getItem(KEY);
  sessionStorage.removeItem(KEY);
  if (kept && !location.hash) location.hash = kept;
}
