/** @import {Route} from './route.js' */
import { html, useEffect, useRef } from '../lib/html.js';
import { AccountPage } from './access/AccountPage.js';
import { REFUSALS } from './access/refusals.js';
import { SignInPage } from './access/SignInPage.js';
import { useSession } from './access/useSession.js';
import { ChainPage } from './chain/ChainPage.js';
import { EditorPage } from './editor/EditorPage.js';
import { FileDrop } from './editor/offer/FileDrop.js';
import { GalleryPage } from './gallery/GalleryPage.js';
import { ListPage } from './list/ListPage.js';
import { href, useRoute } from './route.js';
import { SweepPage } from './sweep/SweepPage.js';
import { PageHeader } from './ui/PageHeader.js';
import { Awaiting } from './ui/states.js';

/** @param {Route} route */
function page({ path, query }) {
  const [section, id] = path.split('/');
  if (section === 'sweeps' && id) return html`<${SweepPage} key=${id} id=${id} query=${query} />`;
  // A second tab, or the Back button, can bring someone who is signed in to the address of a refusal.
  if (section === 'sweeps' || section === '' || REFUSALS.has(path)) return html`<${ListPage} query=${query} />`;
  if (section === 'examples') return html`<${GalleryPage} />`;
  if (section === 'chain') return html`<${ChainPage} query=${query} />`;
  if (section === 'editor') return html`<${EditorPage} key=${String(query)} query=${query} />`;
  return html`<${PageHeader} title="There is no such page" lead=${html`<a href=${href('sweeps')}>Go to the sweeps</a>`} />`;
}

/** @param {Route} route @param {ReturnType<typeof useSession>} session */
function guarded(route, session) {
  if (session.value === null) {
    return session.pending || session.error
      ? html`<${Awaiting} resource=${session} what="the dashboard" />`
      : html`<${SignInPage} refusal=${REFUSALS.get(route.path)} onSignedIn=${session.reload} />`;
  }
  if (route.path === 'account' && session.value.login) {
    return html`<${AccountPage} session=${session.value} onSignedOut=${session.reload} />`;
  }
  return page(route);
}

export function App() {
  const session = useSession();
  const route = useRoute();
  const section = route.path.split('/')[0] || 'sweeps';
  const main = useRef(/** @type {HTMLElement | null} */ (null));

  // The editor and the form are found again as they were left.
  const lastQuery = useRef(/** @type {Map<string, URLSearchParams>} */ (new Map())).current;
  if (section === 'editor' || section === 'chain') lastQuery.set(section, route.query);

  const shownPath = useRef(route.path);
  useEffect(() => {
    if (shownPath.current === route.path) return;
    shownPath.current = route.path;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [route.path]);

  /** @param {string} path @param {string} label */
  const link = (path, label) =>
    html`<a href=${href(path, lastQuery.get(path))} aria-current=${path === section ? 'page' : undefined}>${label}</a>`;

  return html`
    <button class="skip" onClick=${() => main.current?.focus()}>Skip to the content</button>
    <header class="top">
      <a class="brand" href=${href('')}><img src="app/logo.svg" alt="" width="22" height="22" />Trophic</a>
      <nav aria-label="Pages">
        ${link('sweeps', 'Sweeps')} ${link('examples', 'Examples')} ${link('chain', 'Build a chain')}
        ${link('editor', 'Editor')}
      </nav>
      ${session.value?.login && html`<nav class="account" aria-label="Account">${link('account', session.value.user)}</nav>`}
    </header>
    <main class="page" ref=${main} tabindex="-1">${guarded(route, session)}</main>
    ${session.value && html`<${FileDrop} />`}
  `;
}
