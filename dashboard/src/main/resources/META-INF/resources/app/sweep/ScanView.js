/** @import {Outline} from '../../types.js' */
/** @import {View} from '../../explore/types.js' */
/** @import {Sweep} from '../types.js' */
import { changeView, parametersOf, USUAL_VIEW, viewOf } from '../../explore/view.js';
import { html } from '../../lib/html.js';
import { conditions } from '../../table/filters.js';
import { isTemporary, request, sweepPath } from '../api.js';
import { useResource } from '../hooks/useResource.js';
import { countParameter, updateQuery } from '../route.js';
import { Loading, LoadFailure } from '../ui/states.js';
import { ScenarioPanel } from './ScenarioPanel.js';
import { isUnfinished } from './SweepActions.js';

/**
 * A view of all scenarios that the gateway works out, kept up to date and in the page's link, with the open scenario beside it.
 * @param {object} props
 * @param {Sweep} props.sweep
 * @param {Outline} props.outline
 * @param {URLSearchParams} props.query
 * @param {'table' | 'overview'} props.route
 * @param {(view: View) => Record<string, string>} props.parameters of the request, beside the filters
 * @param {unknown} props.component shows the answer
 */
export function ScanView({ sweep, outline, query, route, parameters, component }) {
  const view = viewOf(query);
  const asked = new URLSearchParams(Object.entries(parameters(view)).filter(([, value]) => value));
  for (const condition of conditions(view.filters)) asked.append('filter', condition);
  const path = `${sweepPath(sweep.id)}/${route}?${asked}`;

  /** @param {AbortSignal} signal */
  async function load(signal) {
    const { body, headers } = await request(path, { signal });
    return { value: body, filters: view.filters, behind: headers.get('Trophic-Behind') === 'true' };
  }
  const resource = useResource(load, path, { version: sweep.done, againIn: ({ behind }) => (behind ? 0 : Infinity) });

  const scenario = countParameter(query, 'scenario');
  /** @param {number | null} number */
  const onOpen = (number) => updateQuery({ scenario: number?.toString() ?? null });
  /** @param {Partial<View>} changes */
  const onChange = (changes) => updateQuery(parametersOf(changeView(view, changes)));

  const { value: loaded, error, stale } = resource;
  const refused = Boolean(error) && !isTemporary(error);
  const answer = loaded && !refused && { ...loaded, whyPartial: whyPartial(sweep, loaded.behind) };
  return html`<div class=${scenario ? 'workspace with-scenario' : 'workspace'}>
    <div class="stack">
      <${LoadFailure} resource=${resource} />
      ${refused && html`<p><button onClick=${() => onChange(USUAL_VIEW)}>Go back to the usual view</button></p>`}
      ${answer && html`<${component} ...${{ outline, answer, view, onChange, onOpen }} busy=${stale} selected=${scenario} />`}
      ${!loaded && !error && html`<${Loading} what="the results" />`}
    </div>
    ${scenario && html`<${ScenarioPanel} sweep=${sweep} outline=${outline} number=${scenario} onOpen=${onOpen} />`}
  </div>`;
}

/** @param {Sweep} sweep @param {boolean} behind */
function whyPartial(sweep, behind) {
  if (behind || sweep.state === 'done') return 'the others are still being read';
  return isUnfinished(sweep) ? 'the others are not computed yet' : 'the sweep ended before the others';
}
