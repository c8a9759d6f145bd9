import { html, useState } from '../../lib/html.js';
import { CodeDialog } from '../code/CodeDialog.js';
import { ExportDialog } from './ExportDialog.js';

/**
 * The buttons under a figure, and their dialogs.
 * @param {import('./sheet.js').Exportable & {fileName: string, recipe?: () => import('../code/recipe.js').Recipe}} props
 */
export function FigureActions({ title, fileName, draw, notes, recipe }) {
  const [open, setOpen] = useState(/** @type {'export' | 'code' | null} */ (null));
  const shared = { figure: { title, draw, notes }, fileName, onClose: () => setOpen(null) };
  /** @param {KeyboardEvent} event Esc closes the dialog, and must not also close a panel around the figure */
  const keepKeys = (event) => event.stopPropagation();
  return html`<button type="button" class="small" aria-haspopup="dialog" aria-label=${`Export: ${title}`} onClick=${() => setOpen('export')}>Export</button>
    ${recipe && html`<button type="button" class="small" aria-haspopup="dialog" aria-label=${`Data and code: ${title}`} onClick=${() => setOpen('code')}>Data and code</button>`}
    ${
      open &&
      html`<div class="figure-dialog" onKeyDown=${keepKeys}>
        ${open === 'export' ? html`<${ExportDialog} ...${shared} />` : recipe && html`<${CodeDialog} ...${shared} recipe=${recipe} />`}
      </div>`
    }`;
}
