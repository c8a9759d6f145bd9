import { html, useCallback } from '../lib/html.js';
import { Figure } from './Figure.js';
import { drawLandscape } from './landscape.js';
import { useView } from './useView.js';
import { GroupChoice, NameSearch } from './ViewControls.js';
import { canBeDrawn, drawWeb } from './web.js';

/** @import { Outline } from '../types.js' */
/** @import { Drawing } from './drawing.js' */

/** @param {{varies?: boolean}} part */
const notesOf = ({ varies }) => (varies ? ['That of the first scenario; others may differ.'] : []);

/**
 * The food web and the landscape of a study's first scenario.
 * @param {{outline: Outline}} props
 */
export function WebDrawing({ outline }) {
  const { web, landscape } = outline;
  return html`<div class="web-drawing">
    ${(!web || (web.links.length > 0 && !canBeDrawn(web))) && html`<p class="muted">The food web has too many links to draw.</p>`}
    ${web?.random && html`<p class="muted">A random niche web of ${web.species} species, new in each replicate.</p>`}
    ${canBeDrawn(web) && html`<${BareWeb} outline=${outline} />`}
    ${landscape && landscape.patches > 1 && html`<${BareLandscape} outline=${outline} />`}
  </div>`;
}

/** Those of the first scenario. @param {Outline} outline */
const speciesOf = ({ web, species }) => web?.names ?? species.slice(0, web?.species);

/** @param {{outline: Outline}} props */
function BareWeb({ outline }) {
  const [view, onView] = useView();
  const draw = useCallback(
    (/** @type {Drawing} */ drawing) => {
      const system = { ...outline, species: speciesOf(outline) };
      return drawWeb(drawing, { title: 'Food web' }, { name: outline.name, system, view, onView });
    },
    [outline, view, onView],
  );
  const wide = (outline.web?.species ?? 0) > 8;
  return html`<div class=${wide ? 'wide' : ''}>
    <div class="view-controls">
      <${GroupChoice} system=${outline} view=${view} onView=${onView} />
      <${NameSearch} names=${speciesOf(outline)} view=${view} onView=${onView} />
    </div>
    <${Figure} title="Food web" kind="web" fileName=${`${outline.name} food web`} draw=${draw} notes=${notesOf(outline.web ?? {})} />
  </div>`;
}

/** @param {{outline: Outline}} props */
function BareLandscape({ outline }) {
  const [view, onView] = useView();
  const draw = useCallback(
    (/** @type {Drawing} */ drawing) => drawLandscape(drawing, null, { name: outline.name, system: outline, view }),
    [outline, view],
  );
  const wide = (outline.landscape?.patches ?? 0) > 6;
  return html`<div class=${wide ? 'wide' : ''}>
    <${Figure} title="Landscape" kind="patches" fileName=${`${outline.name} landscape`} draw=${draw} notes=${notesOf(outline.landscape ?? {})}
      zoomed=${Boolean(view.zoom)} onZoom=${wide ? (/** @type {import('./Figure.js').Zoom | null} */ zoom) => onView({ zoom }) : undefined} />
  </div>`;
}
