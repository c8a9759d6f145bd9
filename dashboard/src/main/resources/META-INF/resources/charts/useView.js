import { useCallback, useMemo, useRef, useState } from '../lib/html.js';

/** @import { View } from './kinds.js' */

/**
 * A view that the page keeps, or else the component. Both it and its setter last until it changes, so that nothing is redrawn.
 * @param {View} [given]
 * @param {(changes: View) => void} [onGiven]
 * @returns {[View, (changes: View) => void]}
 */
export function useView(given, onGiven) {
  const [own, setOwn] = useState(/** @type {View} */ ({}));
  const text = JSON.stringify(given ?? own);
  const view = useMemo(() => JSON.parse(text), [text]);
  const latest = useRef(onGiven);
  latest.current = onGiven;
  const change = useCallback(
    (/** @type {View} */ changes) =>
      latest.current ? latest.current(changes) : setOwn((last) => ({ ...last, ...changes })),
    [],
  );
  return [view, change];
}
