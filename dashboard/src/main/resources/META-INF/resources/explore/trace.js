import { LAYER } from '../charts/drawing.js';
import { echarts } from '../lib/echarts.js';

/** @type {WeakMap<object, () => void>} how to take each view's trace away, once it has been drawn anew */
const traces = new WeakMap();

/**
 * Draws the line under the pointer in bold, without redrawing the others.
 * @param {import('echarts').ECharts} view
 * @param {(x: number, y: number) => number[][]} pointsAt
 */
export function traceUnderPointer(view, pointsAt) {
  const surface = view.getZr();
  const style = { stroke: 'currentColor', lineWidth: 2 };
  const trace = new echarts.graphic.Polyline({ shape: { points: [] }, style, silent: true, z: LAYER.frame });
  /** @param {{offsetX: number, offsetY: number}} event */
  const follow = ({ offsetX, offsetY }) => void trace.setShape({ points: pointsAt(offsetX, offsetY) });
  const clear = () => void trace.setShape({ points: [] });
  traces.get(view)?.();
  traces.set(view, () => {
    surface.remove(trace);
    surface.off('mousemove', follow);
    surface.off('globalout', clear);
  });
  surface.add(trace);
  surface.on('mousemove', follow);
  surface.on('globalout', clear);
}

