/** @import {Source} from '../types.js' */
import { exampleSource, sweepSource } from '../api.js';
import { chainStudy, readForm } from '../chain/chainStudy.js';
import { navigate } from '../route.js';
import { loadDraft, saveDraft } from './drafts.js';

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

/** Those that `openInEditor` was given, for a browser that cannot store them. @type {Map<string, Source>} */
const opened = new Map();

/** No link has this form, so the draft that starts from here is stored apart. @param {string} id */
const originOf = (id) => `start of ${id}`;

/** Opens a study under an address of its own, so that it replaces no draft. @param {Source} source */
export async function openInEditor(source) {
  const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
  await saveDraft(originOf(id), source, null).catch(() => opened.set(id, source));
  navigate('editor', { files: id });
}

/** @param {string} id */
async function openedSource(id) {
  const source = opened.get(id) ?? (await loadDraft(originOf(id)).catch(() => null));
  if (!source) throw new Error('This browser does not have the files of this link. Drop them on the page again.');
  return source;
}

/** The study that an editor's link names. @param {URLSearchParams} query @param {AbortSignal} signal @returns {Promise<Source>} */
export async function startingPoint(query, signal) {
  const example = query.get('example');
  if (example) return exampleSource(example, signal);
  const sweep = query.get('sweep');
  if (sweep) return sweepSource(sweep, signal);
  const files = query.get('files');
  if (files) return openedSource(files);
  return { fileName: 'study.yaml', text: query.has('chain') ? chainStudy(readForm(query)) : TEMPLATE, files: [] };
}
