import { html, useEffect, useState } from '../../lib/html.js';
import { Dialog } from '../../ui/Dialog.js';
import { Checkbox, Input, Select } from '../../ui/fields.js';
import { fileStem, saveFile } from '../../ui/saveFile.js';
import { dotsOf, pngFile } from './png.js';
import { keepForm, lastForm, pointSize, PRESETS, readForm } from './settings.js';
import { drawSheet, planSheet } from './sheet.js';
import { smallestText, svgFile, toSvg } from './svg.js';

/** @import { Form, Settings } from './settings.js' */
/** @import { Exportable, Sheet } from './sheet.js' */
/** @typedef {{address: string, sheet: Sheet, smallest: number}} Preview `smallest` is a size of text, in points */

const FORMATS = [
  ['svg', 'SVG (vector)'],
  ['png', 'PNG'],
];
const PREVIEW_DENSITY = 2;
const TYPING_MS = 150;
/** Few journals take smaller text. */
const LEAST_POINTS = 5;

/** @param {unknown} error */
const explain = (error) => `Cannot export the figure: ${error instanceof Error ? error.message : error}.`;

/** @param {{figure: Exportable, fileName: string, onClose: () => void}} props */
export function ExportDialog({ figure, fileName, onClose }) {
  const [form, setForm] = useState(lastForm);
  const [failure, setFailure] = useState('');
  const { settings, problems } = readForm(form);
  const preview = usePreview(figure, settings, setFailure);

  /** @param {Partial<Form>} changes */
  function change(changes) {
    const next = { ...form, ...changes };
    if (readForm(next).settings) keepForm(next);
    setForm(next);
    setFailure('');
  }
  /** @type {(name: 'width' | 'height' | 'points' | 'dpi', label: string, placeholder?: string) => unknown} */
  const field = (name, label, placeholder) =>
    html`<${Input} label=${label} value=${form[name]} placeholder=${placeholder} inputmode="decimal" problem=${problems[name]}
      onChange=${(/** @type {string} */ text) => change({ [name]: text })} />`;

  /** @param {Event} event */
  async function save(event) {
    event.preventDefault();
    if (!settings) return;
    try {
      saveFile(`${fileStem(fileName)}.${form.format}`, await fileOf(figure, settings, form.format));
    } catch (error) {
      setFailure(explain(error));
    }
  }

  return html`<${Dialog} title="Export the figure" onClose=${onClose}>
    <form class="export" onSubmit=${save}>
      <div class="stack">
        <div class="actions" role="group" aria-label="Usual widths">
          ${PRESETS.map(({ label, width }) => html`<button type="button" class="small" aria-pressed=${form.width === width} onClick=${() => change({ width })}>${label}</button>`)}
        </div>
        <div class="export-fields">
          ${field('width', 'Width (mm)')} ${field('height', 'Height (mm)', 'as needed')}
          ${field('points', 'Text size (pt)')} ${field('dpi', 'Resolution (dpi)')}
        </div>
        <${Select} label="Format" value=${form.format} options=${FORMATS} onChange=${(/** @type {Form['format']} */ format) => change({ format })} />
        <${Checkbox} label="With the title" checked=${form.titled} onChange=${(/** @type {boolean} */ titled) => change({ titled })} />
        <div class="stack" role="status">${settings && preview && html`<${Facts} ...${{ preview, settings }} format=${form.format} />`}</div>
        ${failure && html`<p class="notice error" role="alert">${failure}</p>`}
      </div>
      <div class="export-preview" tabindex="0" role="group" aria-label="Preview">
        ${preview && html`<img src=${preview.address} alt=${`${figure.title}, as it will be saved`} class=${!settings && 'outdated'} />`}
      </div>
      <div class="actions">
        <button type="button" onClick=${onClose}>Close</button>
        <button class="primary" disabled=${!settings}>Download ${form.format.toUpperCase()}</button>
      </div>
    </form>
  <//>`;
}

/** @param {{preview: Preview, settings: Settings, format: Form['format']}} props */
function Facts({ preview: { sheet, smallest }, settings, format }) {
  const dots = dotsOf(sheet, settings.dpi);
  const sentences = [
    `${sheet.width} × ${sheet.height} mm${format === 'png' ? `, ${dots.width} × ${dots.height} dots` : ''}.`,
    Number.isFinite(smallest) ? `The smallest text is ${smallest.toFixed(1)} pt.` : '',
    format === 'svg' ? 'The resolution applies to heat maps and other painted parts.' : '',
  ];
  return html`<p class="muted">${sentences.join(' ')}</p>
    ${sheet.problem && html`<p class="notice">${sheet.problem}</p>`}
    ${smallest < LEAST_POINTS && html`<p class="notice">Few journals take text below ${LEAST_POINTS} pt.</p>`}`;
}

/**
 * @param {Exportable} figure
 * @param {Settings} settings
 * @param {Form['format']} format
 */
async function fileOf(figure, settings, format) {
  const sheet = planSheet(figure, settings);
  const { width, height, tooMany } = dotsOf(sheet, settings.dpi);
  if (tooMany) throw new Error(`${width} × ${height} dots are too many for a browser. Lower the resolution`);
  const svg = svgFile(toSvg(drawSheet(figure, settings, sheet.stretch), sheet, settings, figure.title));
  return format === 'svg' ? svg : pngFile(svg, sheet, settings.dpi);
}

/**
 * The sheet as an image, once typing has paused. While the settings are wrong, the last one stays.
 * @param {Exportable} figure
 * @param {Settings | undefined} settings
 * @param {(message: string) => void} onFailure
 */
function usePreview(figure, settings, onFailure) {
  const [preview, setPreview] = useState(/** @type {Preview | null} */ (null));
  useEffect(() => {
    if (!settings) return undefined;
    const draw = () => {
      try {
        const sheet = planSheet(figure, settings);
        const svg = toSvg(drawSheet(figure, settings, sheet.stretch, PREVIEW_DENSITY), sheet, settings, figure.title);
        const smallest = pointSize(settings, smallestText(svg));
        setPreview({ address: URL.createObjectURL(svgFile(svg)), sheet, smallest });
      } catch (error) {
        onFailure(explain(error));
      }
    };
    const timer = setTimeout(draw, preview ? TYPING_MS : 0);
    return () => clearTimeout(timer);
  }, [figure.draw, JSON.stringify([figure.notes, settings])]);
  useEffect(() => (preview ? () => URL.revokeObjectURL(preview.address) : undefined), [preview]);
  return preview;
}
