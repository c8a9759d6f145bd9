import { useEffect } from '../../lib/html.js';
import { getSession, onSignedOut } from '../api.js';
import { useResource } from '../hooks/useResource.js';
import { rememberSession } from './session.js';

/** Its value is null while nobody is signed in. It is asked for again whenever the gateway refuses a request. */
export function useSession() {
  const session = useResource(getSession, null);
  useEffect(() => onSignedOut(session.reload), [session.reload]);
  rememberSession(session.value);
  return session;
}
