import { html, useEffect, useMemo, useRef, useState } from '../lib/html.js';
import { Select } from '../ui/fields.js';
import { ChartFigure } from './ChartFigure.js';
import { correlationChart, speciesShown } from './patchCorrelation.js';

/** @import { PatchCorrelations } from '../types.js' */
/** @typedef {(scenario: number, signal: AbortSignal) => Promise<PatchCorrelations>} Loader */

/**
 * A map on which a click turns the colours to one patch's correlation with the others.
 * @param {Parameters<typeof ChartFigure>[0] & {loadCorrelations: Loader}} props
 */
export function PatchMap(props) {
  const { chart, system, onOpen } = props;
  const [choice, setChoice] = useState(
    /** @type {{patch: number, panel: number, row: number, species?: number} | null} */ (null),
  );
  const scenario = choice ? chart.panels[choice.panel]?.scenario[choice.row]?.[choice.patch] : undefined;
  const loaded = useCorrelations(props.loadCorrelations, scenario);
  const species = choice?.species ?? (choice && speciesShown(chart, choice.panel, choice.row)) ?? 0;
  const patch = choice?.patch;
  const shown = useMemo(
    () =>
      loaded && !loaded.problem && scenario && patch !== undefined
        ? correlationChart(chart, loaded, { patch, species, speciesName: system.species[species], scenario })
        : null,
    [chart, loaded, patch, species, scenario, system],
  );
  const onOther = useMemo(
    () => (/** @type {{patch: number}} */ other) => setChoice((last) => last && { ...last, patch: other.patch }),
    [],
  );

  const bar =
    choice &&
    scenario &&
    html`<div class="view-controls patch-choice">
      <button class="small" onClick=${() => setChoice(null)}>Back to ${chart.field.label}</button>
      ${onOpen && html`<button class="small" onClick=${() => onOpen(scenario)}>Open scenario ${scenario}</button>`}
      ${
        shown &&
        system.species.length > 1 &&
        html`<${Select} label="Correlation of" value=${String(species)} options=${system.species.map((name, index) => [String(index), name])}
          onChange=${(/** @type {string} */ index) => setChoice({ ...choice, species: Number(index) })} />`
      }
      <span role="status">${loaded ? loaded.problem : 'Finding the correlations…'}</span>
    </div>`;
  // Below the map, so that the patches do not move from under the pointer.
  return html`<${ChartFigure} ...${props} ...${shown ? { chart: shown, overlay: undefined, hints: [], onPatch: onOther } : { onPatch: setChoice }}
      chosenPatch=${scenario && patch} />
    ${bar}`;
}

/**
 * @param {Loader} load
 * @param {number | undefined} scenario
 */
function useCorrelations(load, scenario) {
  const [answer, setAnswer] = useState(
    /** @type {{scenario: number, value: PatchCorrelations, lasting: boolean} | null} */ (null),
  );
  const latest = useRef({ load, answer });
  latest.current = { load, answer };
  useEffect(() => {
    const known = latest.current.answer;
    if (!scenario || (known?.scenario === scenario && known.lasting)) return undefined;
    const abort = new AbortController();
    setAnswer(null);
    latest.current.load(scenario, abort.signal).then(
      (value) => abort.signal.aborted || setAnswer({ scenario, value, lasting: true }),
      (error) =>
        abort.signal.aborted || setAnswer({ scenario, value: { species: [], problem: error.message }, lasting: false }),
    );
    return () => abort.abort();
  }, [scenario]);
  return answer && answer.scenario === scenario ? answer.value : null;
}
