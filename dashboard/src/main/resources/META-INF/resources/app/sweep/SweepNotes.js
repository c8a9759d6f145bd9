/** @import {Outline} from '../../types.js' */
/** @import {Sweep} from '../types.js' */
import { html } from '../../lib/html.js';
import { Notes } from '../../summary/Notes.js';
import { isTemporary } from '../api.js';
import { useResource } from '../hooks/useResource.js';
import { useVisible } from '../hooks/useVisible.js';
import { updateQuery } from '../route.js';
import { LoadFailure } from '../ui/states.js';
import { getReasons } from './summaryRequests.js';
import { isUnfinished } from './SweepActions.js';

/** The charts have the first claim on the gateway. */
const PAUSE_MS = { behind: 200, unfinished: 2000 };

/** @param {number} scenario */
export const openScenario = (scenario) => updateQuery({ tab: null, scenario: String(scenario) });

/** @param {{sweep: Sweep, outline: Outline}} props */
export function SweepNotes({ sweep, outline }) {
  const { id, state, caveats } = sweep;
  const notOk = sweep.done - sweep.statuses.ok;
  const troubles = [notOk, caveats.largeNoise, caveats.incomplete].map((count) => count > 0);
  const visible = useVisible();
  const resource = useResource(
    async (signal) => (troubles.includes(true) ? getReasons(id, signal) : null),
    `${id} ${state} ${troubles} ${visible}`,
    {
      againIn(answer) {
        if (answer?.behind) return PAUSE_MS.behind;
        return answer && visible && isUnfinished(sweep) ? PAUSE_MS.unfinished : Infinity;
      },
    },
  );
  return html`<${Notes} notes=${outline.notes} caveats=${caveats} reasons=${resource.value?.summary} notOk=${notOk} onOpen=${openScenario} />
    ${!isTemporary(resource.error) && html`<${LoadFailure} resource=${resource} />`}`;
}
