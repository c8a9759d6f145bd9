export function CrossingList() {
  return null;
}
