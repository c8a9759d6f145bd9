/** @import {Source} from '../types.js' */
import { useLayoutEffect, useState } from '../../lib/html.js';
import { submitStudy } from '../api.js';
import { navigate } from '../route.js';
import { useAction } from './useAction.js';

/** `crypto.randomUUID` is missing on a lab's plain http address. */
const randomKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

/**
 * Starts a sweep and opens it. A second try after a lost answer finds the sweep of the first.
 *
 * @param {() => Source | Promise<Source>} source
 * @param {unknown} identity changes whenever the study does
 */
export function useSubmit(source, identity) {
  const { busy, error, run, forget } = useAction();
  const [key, setKey] = useState(randomKey);
  useLayoutEffect(() => {
    setKey(randomKey());
    forget();
  }, [identity, forget]);
  const submit = () =>
    run(async () => {
      const sweep = await submitStudy(await source(), key);
      navigate(`sweeps/${sweep.id}`);
    });
  return { busy, error, submit };
}
