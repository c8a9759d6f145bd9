import { useCallback, useRef, useState } from '../../lib/html.js';

/** Runs what a button asks for, one at a time, and remembers why it failed. */
export function useAction() {
  const running = useRef(false);
  const [state, setState] = useState({ busy: false, error: /** @type {unknown} */ (null) });

  /** @param {() => Promise<unknown>} action */
  async function run(action) {
    if (running.current) return;
    running.current = true;
    setState({ busy: true, error: null });
    try {
      await action();
      setState({ busy: false, error: null });
    } catch (error) {
      setState({ busy: false, error });
    } finally {
      running.current = false;
    }
  }

  const forget = useCallback(() => setState((last) => ({ ...last, error: null })), []);
  return { ...state, run, forget };
}
