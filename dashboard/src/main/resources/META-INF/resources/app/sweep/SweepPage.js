/** @import {Outline} from '../../types.js' */
/** @import {Sweep} from '../types.js' */
import { html, useState } from '../../lib/html.js';

import { getOutline } from '../api.js';
import { useResource } from '../hooks/useResource.js';
import { href, navigate, updateQuery } from '../route.js';
import { moment } from '../text.js';
import { CopyLink } from '../ui/CopyLink.js';
import { PageHeader } from '../ui/PageHeader.js';
import { Awaiting, Failure } from '../ui/states.js';
import { ChartsTab } from './ChartsTab.js';
import { DownloadDialog } from './DownloadDialog.js';
import { canExplore, ExploreTab } from './ExploreTab.js';
import { Progress } from './Progress.js';
import { StudyTab } from './StudyTab.js';
import { hasSummary, SummaryTab } from './SummaryTab.js';
import { SweepActions } from './SweepActions.js';
import { SweepNotes } from './SweepNotes.js';
import { TableTab } from './TableTab.js';
import { useLiveSweep } from './useLiveSweep.js';

/** @type {{name: string | null, label: string, view: unknown, suits?: (outline: Outline) => boolean}[]} */
const TABS = [
  { name: null, label: 'Charts', view: ChartsTab },
  { name: 'explore', label: 'Explore', view: ExploreTab, suits: canExplore },
  { name: 'summary', label: 'Summary', view: SummaryTab, suits: hasSummary },
  { name: 'table', label: 'Table', view: TableTab },
  { name: 'study', label: 'Study', view: StudyTab },
];

/** @param {{id: string, query: URLSearchParams}} props */
export function SweepPage({ id, query }) {
  const { sweep, gone, offline, resource } = useLiveSweep(id);
  const outline = useResource((signal) => getOutline(id, signal), id);
  const [downloading, setDownloading] = useState(false);

  if (gone) {
    const lead = html`It was deleted, or the link is wrong. <a href=${href('sweeps')}>Go to the sweeps</a>`;
    return html`<${PageHeader} title="There is no such sweep" lead=${lead} />`;
  }
  if (!sweep) return html`<${Awaiting} resource=${resource} what="the sweep" />`;

  return html`
    <${PageHeader} title=${sweep.name} lead=${`Started by ${sweep.owner}, ${moment(sweep.createdAt)}`}>
      <${SweepActions} sweep=${sweep} onChanged=${resource.reload} onDeleted=${() => navigate('sweeps')} />
      <${CopyLink} />
      <button class="primary" disabled=${!outline.value} onClick=${() => setDownloading(true)}>Download</button>
    <//>
    ${outline.value?.description && html`<p class="description">${outline.value.description}</p>`}
    ${
      offline &&
      html`<p class="notice" role="alert">Offline: the gateway does not answer, so this page may be behind. It will catch up by itself.</p>`
    }
    <${Failure} error=${sweep.message} />
    <${Progress} sweep=${sweep} />
    
    ${outline.value && html`<${SweepNotes} sweep=${sweep} outline=${outline.value} />`}
    ${
      outline.value
        ? html`<${Tabs} sweep=${sweep} outline=${outline.value} query=${query} />`
        : html`<${Awaiting} resource=${outline} what="the study" />`
    }
    ${downloading && html`<${DownloadDialog} sweep=${sweep} outline=${outline.value} onClose=${() => setDownloading(false)} />`}
  `;
}

/** @param {{sweep: Sweep, outline: Outline, query: URLSearchParams}} props */
function Tabs({ sweep, outline, query }) {
  const tabs = TABS.filter(({ suits }) => suits?.(outline) ?? true);
  const open = tabs.find(({ name }) => name === query.get('tab')) ?? tabs[0];
  return html`
    <div class="sweep-views">
      <div class="tabs" role="group" aria-label="View">
        ${tabs.map((tab) => html`<button key=${tab.label} aria-pressed=${tab === open} onClick=${() => updateQuery({ tab: tab.name })}>${tab.label}</button>`)}
      </div>
      <${open.view} sweep=${sweep} outline=${outline} query=${query} />
    </div>
  `;
}
