import { useEffect, useState } from '../../lib/html.js';

/** Whether this tab is on the screen. All tabs share six connections to the gateway, so hidden ones hold none. */
export function useVisible() {
  const [visible, setVisible] = useState(!document.hidden);
  useEffect(() => {
    const update = () => setVisible(!document.hidden);
    document.addEventListener('visibilitychange', update);
    update();
    return () => document.removeEventListener('visibilitychange', update);
  }, []);
  return visible;
}
