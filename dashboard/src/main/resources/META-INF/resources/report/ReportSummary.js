export function ReportSummary() {
  return null;
}
