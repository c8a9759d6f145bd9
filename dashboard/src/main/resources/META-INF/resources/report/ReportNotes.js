export function ReportNotes() {
  return null;
}
