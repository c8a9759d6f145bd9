/** @import {Example} from '../types.js' */
import { html } from '../../lib/html.js';
import { exampleSource, listExamples } from '../api.js';
import { useResource } from '../hooks/useResource.js';
import { useSubmit } from '../hooks/useSubmit.js';
import { href } from '../route.js';
import { count } from '../text.js';
import { Awaiting, Failure } from '../ui/states.js';

/** An example belongs to the first group whose prefix starts its id. */
const GROUPS = [
  { prefix: 'synchrony-', title: 'Synchrony', paper: 'Quévreux, Barbier and Loreau (2021)' },
  { prefix: 'dependence-', title: 'Density-dependent dispersal', paper: 'Quévreux, Pigeault and Loreau (2021)' },
  { prefix: 'heterogeneity-', title: 'Uneven patches', paper: 'Quévreux, Haegeman and Loreau (2022)' },
  { prefix: 'cascades-', title: 'Spatial cascades', paper: 'García-Callejas and others (2019)' },
  { prefix: 'feeding-', title: 'Realistic feeding', paper: '' },
  { prefix: 'landscape-', title: 'Real landscapes and weather', paper: '' },
  { prefix: '', title: 'Beyond the papers', paper: '' },
];

/** @param {Example} example */
const groupOf = (example) => GROUPS.find(({ prefix }) => example.id.startsWith(prefix));

export function Gallery() {
  const examples = useResource(listExamples, 'examples');
  const all = examples.value;
  if (!all) return html`<${Awaiting} resource=${examples} what="the examples" />`;
  return GROUPS.map(
    (group) => html`
      <section class="gallery-group" key=${group.prefix}>
        <h2><span>${group.title}</span> <small>${group.paper}</small></h2>
        <div class="gallery">
          ${all
            .filter((example) => groupOf(example) === group)
            .map((example) => html`<${ExampleCard} key=${example.id} example=${example} />`)}
        </div>
      </section>
    `,
  );
}

/** @param {{example: Example}} props */
function ExampleCard({ example: { id, name, description, scenarios } }) {
  const { busy, error, submit } = useSubmit(() => exampleSource(id), id);
  return html`
    <article class="card example">
      <h3>${name}</h3>
      <p>${description}</p>
      <${Failure} error=${error} />
      <footer>
        <span class="muted">${count(scenarios, 'scenario')}</span>
        <a class="button" href=${href('editor', { example: id })} aria-label=${`Edit ${name}`}>Edit</a>
        <button class="accent" onClick=${submit} aria-disabled=${busy} aria-label=${`Run ${name}`}>
          ${busy ? 'Starting…' : 'Run'}
        </button>
      </footer>
    </article>
  `;
}
