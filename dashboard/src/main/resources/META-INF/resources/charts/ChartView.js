import { echarts } from '../lib/echarts.js';
import { html, useEffect, useRef } from '../lib/html.js';

/** @typedef {import('../types.js').Chart} Chart */

/** @param {{chart: Chart, name: string, overlay?: {chart: Chart, name: string}, selected?: number, onOpen: (scenario: number) => void}} props */
export function ChartView({ chart, onOpen }) {
  const element = useRef(null);
  useEffect(() => {
    const view = echarts.init(element.current, undefined, { renderer: 'svg' });
    const [panel] = chart.panels;
    view.setOption({
      animation: false,
      xAxis: { data: chart.x.labels },
      yAxis: {},
      series: panel.values.map((data) => ({ type: 'line', data })),
    });
    view.on('click', (point) => onOpen(panel.scenario[point.seriesIndex][point.dataIndex]));
    return () => view.dispose();
  }, [chart]);
  return html`<figure class="card chart"><h3>${chart.title}</h3><div ref=${element} style="height: 320px"></div></figure>`;
}
