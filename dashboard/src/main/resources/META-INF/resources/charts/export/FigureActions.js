import { html, useState } from '../../lib/html.js';
import { saveFigure } from './save.js';

/** @param {{title: string, fileName: string, canvas: {current: HTMLElement | null}}} props */
export function FigureActions({ title, fileName, canvas }) {
  const [failure, setFailure] = useState('');
  /** @param {'svg' | 'png'} format */
  const save = (format) => {
    const svg = canvas.current?.querySelector('svg');
    setFailure('');
    if (svg) saveFigure(svg, format, fileName).catch((error) => setFailure(`Cannot save the figure: ${error.message}`));
  };
  return html`<button type="button" class="small" aria-label=${`Save ${title} as SVG`} onClick=${() => save('svg')}>SVG</button>
    <button type="button" class="small" aria-label=${`Save ${title} as PNG`} onClick=${() => save('png')}>PNG</button>
    ${failure && html`<p class="notice error" role="alert">${failure}</p>`}`;
}
