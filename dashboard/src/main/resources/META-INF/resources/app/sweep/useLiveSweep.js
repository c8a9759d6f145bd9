/** @import {Sweep} from '../types.js' */
import { useEffect, useState } from '../../lib/html.js';
import { followSweep, getSweep, isNotFound } from '../api.js';
import { useResource } from '../hooks/useResource.js';
import { useVisible } from '../hooks/useVisible.js';
import { isUnfinished } from './SweepActions.js';

/** A sweep, kept up to date by server-sent events while it is unfinished and the tab is visible. @param {string} id */
export function useLiveSweep(id) {
  const [sweep, setSweep] = useState(/** @type {Sweep | null} */ (null));
  const [deleted, setDeleted] = useState(false);
  const [outages, setOutages] = useState(0);
  const visible = useVisible();

  /** An answer can be overtaken by an event, and must not undo it. @param {Sweep} next */
  const advance = (next) => setSweep((last) => (last && (next.done < last.done || !isUnfinished(last)) ? last : next));

  // A failed event stream does not say why. Asking does, for instance that the sweep was deleted meanwhile.
  const resource = useResource((signal) => getSweep(id, signal).then(advance), id, { version: outages });
  const gone = deleted || isNotFound(resource.error);
  const following = visible && !gone && sweep !== null && isUnfinished(sweep);

  useEffect(() => {
    if (!following) return undefined;
    return followSweep(id, {
      onSweep(next) {
        setOutages(0);
        if (next.state === 'deleted') setDeleted(true);
        else advance(next);
      },
      onOffline: () => setOutages((number) => number + 1),
    });
  }, [id, following]);

  return { sweep, gone, offline: following && outages > 0, resource };
}
