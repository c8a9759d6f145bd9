/** @import {Source} from '../types.js' */
import { checkStudy, faultOf } from '../api.js';
import { useResource } from '../hooks/useResource.js';
import { useSettled } from '../hooks/useSettled.js';

/** What the gateway makes of a study, asked whenever the user pauses. @param {Source} source */
export function useCheck(source) {
  const settled = useSettled(source);
  const resource = useResource((signal) => checkStudy(settled, signal), settled);
  return { ...resource, fault: faultOf(resource.error), pending: resource.pending || settled !== source };
}
