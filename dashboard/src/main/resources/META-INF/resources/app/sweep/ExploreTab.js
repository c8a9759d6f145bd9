/** @param {import('../../types.js').Outline} outline */
export const canExplore = (outline) => outline.variables.length > 0;

export function ExploreTab() {
  return null;
}
