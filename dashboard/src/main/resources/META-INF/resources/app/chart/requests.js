/** @import {Chart, PatchCorrelations, Plot} from '../../types.js' */

import { json, request, sweepPath } from '../api.js';
import { plotParameters } from './plotParameters.js';

/** @typedef {{id: string, plot: Plot, within: string}} Slice within: the ranges of zoomed axes, as the API takes them */

/** @param {Slice} slice */
export const chartPath = ({ id, plot, within }) =>
  `${sweepPath(id)}/chart?${plotParameters(plot)}${within && `&${new URLSearchParams({ within })}`}`;

/**
 * @param {Slice} slice
 * @param {AbortSignal} signal
 * @returns {Promise<{chart: Chart, behind: boolean}>} behind: the gateway has stored results still to read
 */
export async function getChart(slice, signal) {
  const { body, headers } = await request(chartPath(slice), { signal });
  return { chart: body, behind: headers.get('Trophic-Behind') === 'true' };
}

/** @param {string} id @returns {(scenario: number, signal: AbortSignal) => Promise<PatchCorrelations>} */
export const correlationLoader = (id) => (scenario, signal) =>
  json(`${sweepPath(id)}/scenarios/${scenario}/correlations`, { signal });
