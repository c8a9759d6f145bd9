import { Figure } from '../charts/Figure.js';
import { useView } from '../charts/useView.js';
import { GroupChoice, NameSearch } from '../charts/ViewControls.js';
import { drawWeb } from '../charts/web.js';
import { html, useCallback, useState } from '../lib/html.js';
import { computedHints, firstOf, MemberChoice, OutputChoice } from './OutputChoice.js';
import { patchNames } from './outputs.js';
import { reader } from './scenarioCharts.js';

/** @import { Output } from './scenarioCharts.js' */

/**
 * The food web, sized by one output and coloured by another, or by groups.
 * @param {{detail: import('../types.js').Detail, system: import('../types.js').System, outputs: Output[]}} props
 */
export function WebPart({ detail, system, outputs }) {
  const [view, onView] = useView();
  const [sizeName, setSizeName] = useState('biomass');
  const [colourName, setColourName] = useState('cv.species');
  const [chosenPatch, setPatch] = useState(0);
  const size = sizeName ? firstOf(outputs, sizeName) : undefined;
  const colour = colourName ? firstOf(outputs, colourName, 'synchrony', 'cv.population') : undefined;
  const patches = patchNames(detail);
  const patch = Math.min(chosenPatch, patches.length - 1);
  const local = patches.length > 1 && [size, colour].some((output) => output?.dimensions.includes('patch'));
  const subtitle = local ? `Populations of ${patches[patch]}` : '';

  const draw = useCallback(
    (/** @type {import('../charts/drawing.js').Drawing} */ drawing) => {
      const [bySize, byColour] = [size, colour].map((output) => {
        const read = output && reader(output, detail);
        return output && read && { field: output, values: detail.species.map((_, one) => read(one, patch)) };
      });
      const content = { title: 'Food web', subtitle, size: bySize, colour: size === colour ? bySize : byColour };
      return drawWeb(drawing, content, { name: '', system, view, onView });
    },
    [detail, system, size, colour, patch, subtitle, view, onView],
  );
  return html`<section class=${detail.species.length > 30 ? 'card wide' : 'card'}>
    <div class="view-controls">
      <${OutputChoice} label="Size by" none="Nothing" outputs=${outputs} value=${size?.name ?? ''} onChange=${setSizeName} />
      <${OutputChoice} label="Colour by" none=${system.groups.length ? 'Groups' : 'Nothing'} outputs=${outputs} value=${colour?.name ?? ''}
        onChange=${(/** @type {string} */ name) => {
          setColourName(name);
          onView({ group: view.group || system.groups[0]?.name });
        }} />
      ${!colour && html`<${GroupChoice} system=${system} view=${view} onView=${onView} />`}
      ${local && html`<${MemberChoice} label="Patch" names=${patches} value=${patch} onChange=${setPatch} />`}
      <${NameSearch} names=${detail.species} view=${view} onView=${onView} />
    </div>
    <${Figure} title="Food web" kind="web" field=${(colour ?? size)?.name} fileName=${`scenario ${detail.result.scenario} food web`} draw=${draw}
      hints=${computedHints(detail, size?.name ?? '', colour?.name ?? '')} />
  </section>`;
}
