export function ReportExplorer() {
  return null;
}
