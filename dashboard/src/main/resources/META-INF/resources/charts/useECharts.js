// Keeps a picture on an element, at the element's width and in the page's colour scheme.
import { echarts } from '../lib/echarts.js';
import { useEffect, useLayoutEffect, useRef, useState } from '../lib/html.js';
import { darkened } from './dark.js';

const NARROWEST = 260;
const DARK = 'screen and (prefers-color-scheme: dark)';

/** @param {{current: HTMLElement | null}} element */
export function useWidth(element) {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const measure = () => {
      const room = element.current?.clientWidth;
      if (room) setWidth(Math.max(NARROWEST, room));
    };
    const observer = new ResizeObserver(() => requestAnimationFrame(measure)); // drawing changes the height that it observes
    if (element.current) observer.observe(element.current);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return width;
}

function useDark() {
  const [dark, setDark] = useState(() => matchMedia(DARK).matches);
  useEffect(() => {
    const query = matchMedia(DARK);
    const update = () => setDark(query.matches);
    query.addEventListener('change', update);
    return () => query.removeEventListener('change', update);
  }, []);
  return dark;
}

/**
 * @param {{current: HTMLElement | null}} element
 * @param {import('./Figure.js').Picture | null} picture
 */
export function useECharts(element, picture) {
  const view = useRef(/** @type {import('echarts').ECharts | null} */ (null));
  const dark = useDark();
  useLayoutEffect(() => {
    if (!picture || !element.current) return;
    const { width, height, option } = picture.drawing;
    const size = { width, height: Math.ceil(height) };
    view.current ??= echarts.init(element.current, undefined, { renderer: 'svg', ...size });
    if (view.current.getWidth() !== size.width || view.current.getHeight() !== size.height) {
      view.current.clear();
      view.current.resize(size);
    }
    view.current.setOption(dark ? darkened(option) : option, { notMerge: true });
    picture.listen?.(view.current);
  }, [element, picture, dark]);
  useEffect(() => () => view.current?.dispose(), []);
}
