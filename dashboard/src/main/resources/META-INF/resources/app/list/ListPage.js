import { html } from '../../lib/html.js';
import { whole } from '../../charts/format.js';
import { listSweeps } from '../api.js';
import { ChooseFiles } from '../editor/offer/reception.js';
import { Gallery } from '../gallery/Gallery.js';
import { useResource } from '../hooks/useResource.js';
import { useVisible } from '../hooks/useVisible.js';
import { countParameter, href, updateQuery } from '../route.js';
import { Input } from '../../ui/fields.js';
import { PageHeader } from '../ui/PageHeader.js';
import { Empty, LoadFailure, Loading } from '../ui/states.js';
import { SweepTable } from './SweepTable.js';

const PAGE_SIZE = 20;
const BUSY_POLL_MS = 1000;
const IDLE_POLL_MS = 4000;

/** @param {number} page */
const turnTo = (page) => updateQuery({ page: page > 1 ? String(page) : null });

/** @param {{query: URLSearchParams}} props */
export function ListPage({ query }) {
  const search = query.get('q') ?? '';
  const page = countParameter(query, 'page') ?? 1;
  const visible = useVisible();
  const sweeps = useResource(
    async (signal) => ({
      search,
      ...(await listSweeps({ search, limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE }, signal)),
    }),
    `${page} ${search}`,
    {
      version: visible,
      againIn: ({ items }) => {
        if (!visible) return Infinity;
        return items.some(({ state }) => state === 'running') ? BUSY_POLL_MS : IDLE_POLL_MS;
      },
    },
  );
  const found = sweeps.value;

  if (found?.total === 0 && !found.search && !search) {
    return html`
      <${PageHeader} title="No sweeps yet" lead="Run an example with one click, or start a study of your own."><${NewStudy} /><//>
      <${LoadFailure} resource=${sweeps} />
      <section class="drop-invitation" aria-label="Your own data">
        <p><strong>Have a food web or a landscape?</strong> Drop its files of links, species or patches on any page, and Trophic writes a study for them. They may be CSV, Excel, Pajek or GraphML.</p>
        <${ChooseFiles} label="Choose files" />
      </section>
      <${Gallery} />
    `;
  }

  function content() {
    if (!found) return !sweeps.error && html`<${Loading} what="the sweeps" />`;
    if (found.total === 0) return html`<${Empty} title="No sweep matches">Try fewer or other words.<//>`;
    if (found.items.length === 0) {
      return html`<${Empty} title="This page is empty"><button onClick=${() => turnTo(1)}>Go to the first page</button><//>`;
    }
    return html`
      <${SweepTable} sweeps=${found.items} onChanged=${sweeps.reload} />
      <${Pager} page=${page} total=${found.total} />
    `;
  }

  return html`
    <${PageHeader} title="Sweeps"><${ChooseFiles} /><${NewStudy} /><//>
    <div class="search" role="search">
      <${Input} label="Search" type="search" value=${search} onChange=${(/** @type {string} */ q) => updateQuery({ q: q || null, page: null })} />
    </div>
    <${LoadFailure} resource=${sweeps} />
    ${content()}
  `;
}

const NewStudy = () => html`
  <a class="button" href=${href('chain')}>Build a chain</a>
  <a class="button primary" href=${href('editor')}>Write a study</a>
`;

/** @param {{page: number, total: number}} props */
function Pager({ page, total }) {
  const last = Math.min(page * PAGE_SIZE, total);
  return html`
    <nav class="pager actions" aria-label="Pages of the list">
      <span class="muted" role="status">${whole((page - 1) * PAGE_SIZE + 1)}–${whole(last)} of ${whole(total)}</span>
      ${
        total > PAGE_SIZE &&
        html`
        <button aria-disabled=${page === 1} onClick=${() => turnTo(page - 1)}>Newer</button>
        <button aria-disabled=${last === total} onClick=${() => last < total && turnTo(page + 1)}>Older</button>
      `
      }
    </nav>
  `;
}
