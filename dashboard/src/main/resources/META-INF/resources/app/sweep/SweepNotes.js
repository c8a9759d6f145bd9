export function SweepNotes() {
  return null;
}
