import { LAYER } from '../charts/drawing.js';
import { echarts } from '../lib/echarts.js';

/** @type {WeakMap<object, InstanceType<typeof echarts.graphic.Polyline>>} */
const traces = new WeakMap();

/**
 * A bold line over a view, which moves without the view being redrawn. It goes when the pointer leaves.
 * @param {import('echarts').ECharts} view
 * @returns {(points: number[][]) => void} moves it
 */
export function traceOn(view) {
  const style = { stroke: 'currentColor', lineWidth: 2 };
  const trace = traces.get(view) ?? new echarts.graphic.Polyline({ style, silent: true, z: LAYER.frame });
  /** @param {number[][]} points */
  const show = (points) => void trace.setShape({ points });
  if (!traces.has(view)) {
    traces.set(view, trace);
    view.getZr().add(trace);
    view.getZr().on('globalout', () => show([]));
  }
  show([]);
  return show;
}
