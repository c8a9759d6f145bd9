export function OverlayDifference() {
  return null;
}
