import { html, useEffect } from '../../lib/html.js';

/** A page's heading, which also names the tab, and its actions. @param {{title: string, lead?: unknown, children?: unknown}} props */
export function PageHeader({ title, lead, children }) {
  useEffect(() => {
    document.title = `${title} · Trophic`;
  }, [title]);
  return html`
    <header class="page-header">
      <div>
        <h1>${title}</h1>
        ${lead && html`<p class="lead">${lead}</p>`}
      </div>
      <div class="actions">${children}</div>
    </header>
  `;
}
