export function TableTab() {
  return null;
}
