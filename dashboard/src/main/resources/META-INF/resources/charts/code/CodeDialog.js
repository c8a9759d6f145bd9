import { html, useMemo, useRef, useState } from '../../lib/html.js';
import { Dialog } from '../../ui/Dialog.js';
import { fileStem, saveFile } from '../../ui/saveFile.js';
import { Drawing } from '../drawing.js';
import { formatNumber, plural } from '../format.js';
import { isPresent, toCsv } from './csv.js';
import { ggplotScript } from './ggplot.js';

/** @import { Exportable } from '../export/sheet.js' */
/** @import { Recipe, Table } from './recipe.js' */

const ROWS_SHOWN = 5;
const USUAL_WIDTH = 720;

/**
 * A figure's table, and the R code that redraws it. It keeps to the numbers that it opened with, so that both files agree.
 * @param {{figure: Exportable, fileName: string, recipe: () => Recipe, onClose: () => void}} props
 */
export function CodeDialog({ figure, fileName, recipe, onClose }) {
  // The script names its files, and R cannot open every name in every locale.
  const stem = fileStem(fileName.normalize('NFKD').replace(/[^ -~]/g, ''));
  const made = useMemo(() => {
    try {
      const given = recipe();
      const own = given.caption ?? figure.draw(new Drawing(USUAL_WIDTH, { density: 1 })).notes ?? [];
      return {
        table: given.table,
        script: ggplotScript({ ...given, caption: figure.notes.concat(own).join(' ') }, stem),
      };
    } catch (error) {
      return { problem: `There is no code for this figure: ${error instanceof Error ? error.message : error}.` };
    }
  }, []);
  const { table, script, problem } = made;
  return html`<${Dialog} title="Data and code" onClose=${onClose}>
    ${problem && html`<p class="notice error" role="alert">${problem}</p>`}
    ${table && html`<${Data} table=${table} stem=${stem} /><${Script} script=${script} stem=${stem} />`}
    <div class="actions"><button type="button" onClick=${onClose}>Close</button></div>
  <//>`;
}

/** @param {{table: Table, stem: string}} props */
function Data({ table, stem }) {
  const { columns, rows } = table;
  const numeric = columns.map((_, index) => !rows.some((row) => typeof row[index] === 'string'));
  /** @param {import('./recipe.js').Cell} cell */
  const text = (cell) => (typeof cell === 'number' && !Number.isInteger(cell) ? formatNumber(cell) : cell);
  return html`<section class="stack">
    <div class="actions">
      <h3>Table</h3>
      <span class="muted">${rows.length > ROWS_SHOWN && `The first ${ROWS_SHOWN} of `}${plural(rows.length, 'row')}</span>
      <button type="button" class="primary" onClick=${() => saveFile(`${stem}.csv`, toCsv(table))}>Download CSV</button>
    </div>
    <div class="first-rows" tabindex="0" role="group" aria-label="The first rows of the table">
      <table>
        <thead><tr>${columns.map((name, index) => html`<th scope="col" class=${numeric[index] && 'number'}>${name}</th>`)}</tr></thead>
        <tbody>
          ${rows.slice(0, ROWS_SHOWN).map((row) => html`<tr>${row.map((cell, index) => html`<td class=${numeric[index] && 'number'}>${isPresent(cell) && text(cell)}</td>`)}</tr>`)}
        </tbody>
      </table>
    </div>
  </section>`;
}

/** @param {{script: string, stem: string}} props */
function Script({ script, stem }) {
  const code = useRef(/** @type {HTMLElement | null} */ (null));
  const [status, setStatus] = useState('');
  async function copy() {
    try {
      await navigator.clipboard.writeText(script);
      setStatus('Copied.');
    } catch {
      // Browsers withhold the clipboard on plain http.
      if (code.current) getSelection()?.selectAllChildren(code.current);
      setStatus('Selected. Copy it with Ctrl+C or ⌘C.');
    }
  }
  return html`<section class="stack">
    <div class="actions">
      <h3>R code</h3>
      <span class="muted" role="status">${status || 'Run it in the folder of the CSV. It needs ggplot2 3.4 or later.'}</span>
      <button type="button" onClick=${copy}>Copy code</button>
      <button type="button" class="primary" onClick=${() => saveFile(`${stem}.R`, script)}>Download code</button>
    </div>
    <pre class="script" ref=${code} tabindex="0" role="group" aria-label="The code">${script}</pre>
  </section>`;
}
