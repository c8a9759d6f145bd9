import { html, useMemo } from '../../lib/html.js';
import { useCheck } from '../editor/useCheck.js';
import { Verdict } from '../editor/Verdict.js';
import { useSubmit } from '../hooks/useSubmit.js';
import { navigate } from '../route.js';
import { PageHeader } from '../ui/PageHeader.js';
import { Failure } from '../ui/states.js';
import { ChainForm } from './ChainForm.js';
import { chainStudy, problemsOf, readForm } from './chainStudy.js';

/** @param {{query: URLSearchParams}} props */
export function ChainPage({ query }) {
  const form = readForm(query);
  const problems = problemsOf(form);
  const complete = Object.keys(problems).length === 0;
  const text = chainStudy(form);
  const source = useMemo(() => ({ fileName: 'chain.yaml', text, files: [] }), [text]);
  const run = useSubmit(() => source, source);
  const edit = () => navigate('editor', { chain: '', ...Object.fromEntries(query) });

  return html`
    <${PageHeader} title="Build a food chain" lead="One chain in each patch, linked by dispersal and hit by noise.">
      <button disabled=${!complete} onClick=${edit}>Open in the editor</button>
      <button class="primary" disabled=${!complete} aria-disabled=${run.busy} onClick=${run.submit}>${run.busy ? 'Starting…' : 'Run'}</button>
    <//>
    <${Failure} error=${run.error} />
    <div class="split">
      <${ChainForm} form=${form} problems=${problems} />
      ${complete ? html`<${Preview} source=${source} />` : html`<p class="notice" role="status">Correct the marked answers to see the study.</p>`}
    </div>
  `;
}

/** @param {{source: import('../types.js').Source}} props */
function Preview({ source }) {
  return html`
    <div class="stack">
      <${Verdict} check=${useCheck(source)} />
      <section class="card stack">
        <h2>As a study file</h2>
        <pre class="study-text">${source.text}</pre>
      </section>
    </div>
  `;
}
