import { useEffect, useState } from '../../lib/html.js';

const PAUSE_MS = 300;

/**
 * The value as it was when the user last paused in typing.
 *
 * @template T
 * @param {T} value
 */
export function useSettled(value) {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
