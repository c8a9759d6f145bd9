/** @import {Source} from '../types.js' */
import { exampleSource, sweepSource } from '../api.js';
import { chainStudy, readForm } from '../chain/chainStudy.js';

const TEMPLATE = `name: My study
model: {kind: food-chain, levels: 3, ea: 1, ma: 1}
landscape: {patches: 2}
dispersal: {rate: $d}        # $d takes each value under sweep
noise:
  - {species: 1, patch: 1}   # everything counts from 1
sweep:
  d: {from: 1e-3, to: 1e3, points: 61, scale: log}
outputs: [synchrony, cv]
`;

/** The study that an editor's link names. @param {URLSearchParams} query @param {AbortSignal} signal @returns {Promise<Source>} */
export async function startingPoint(query, signal) {
  const example = query.get('example');
  if (example) return exampleSource(example, signal);
  const sweep = query.get('sweep');
  if (sweep) return sweepSource(sweep, signal);
  return { fileName: 'study.yaml', text: query.has('chain') ? chainStudy(readForm(query)) : TEMPLATE, files: [] };
}
