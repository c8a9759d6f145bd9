/** @param {import('../../types.js').Outline} outline */
export const hasSummary = (outline) => outline.variables.length > 0;

export function SummaryTab() {
  return null;
}
