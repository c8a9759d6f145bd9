/** @import {Source} from '../types.js' */
import { useRef, useState } from '../../lib/html.js';
import { saveDraft } from './drafts.js';

/** A study that is saved at every change. @param {string} origin @param {Source} initial @param {boolean} restored */
export function useDraft(origin, initial, restored) {
  const [source, setSource] = useState(initial);
  const [status, setStatus] = useState(
    /** @type {'unchanged' | 'saved' | 'unsaved'} */ (restored ? 'saved' : 'unchanged'),
  );
  const latest = useRef(initial);
  const stored = useRef(/** @type {Source | null} */ (null));

  /** @param {Partial<Source>} changes */
  async function edit(changes) {
    const next = { ...latest.current, ...changes };
    latest.current = next;
    setSource(next);
    const before = stored.current;
    stored.current = next;
    try {
      await saveDraft(origin, next, before);
      setStatus('saved');
    } catch {
      stored.current = null;
      setStatus('unsaved');
    }
  }

  return { source, status, edit };
}
