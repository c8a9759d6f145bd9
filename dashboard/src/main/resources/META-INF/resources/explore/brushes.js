// ECharts' brushes on parallel axes, in shares of an axis.

export const BRUSH = { width: 16, colour: '#0b6398' };
/** A brush whose ends have moved by less has not been touched. */
const UNMOVED = 1e-3;

/** Bare, since its words and ticks are drawn like those of other charts. @param {number} dim @param {number} min */
export function brushedAxis(dim, min) {
  const hidden = { show: false };
  const areaSelectStyle = {
    width: BRUSH.width,
    color: 'transparent',
    borderColor: BRUSH.colour,
    borderWidth: 1.5,
    opacity: 1,
  };
  // A parallel axis does not heed `show` for its labels.
  const look = { axisLine: hidden, axisTick: hidden, axisLabel: { formatter: () => '' }, areaSelectStyle };
  return { id: String(dim), dim, type: 'value', min, max: 1, realtime: false, ...look };
}

/**
 * Gives ECharts the present brushes, so that they can be moved, and listens for changes.
 * @param {import('echarts').ECharts} view
 * @param {number[][][]} stretches of each axis
 * @param {(axis: number, ends: number[] | null) => boolean} onBrush tells whether the brush changes anything; if not, it snaps back
 */
export function takeBrushes(view, stretches, onBrush) {
  const batch = stretches.map((intervals, axis) => ({ parallelAxisId: String(axis), intervals }));
  function restore() {
    if (view.isDisposed()) return;
    view.dispatchAction({ type: 'axisAreaSelect', batch }, { silent: true });
    view.setOption({}); // an axis is not redrawn for its own action
  }
  if (stretches.flat().length) restore();

  view.off('axisareaselected');
  view.on('axisareaselected', (event) => {
    const { parallelAxisId, intervals } = /** @type {{parallelAxisId: string, intervals: number[][]}} */ (event);
    const axis = Number(parallelAxisId);
    const moved = intervals
      .filter(([low, high]) =>
        stretches[axis].every(([from, to]) => Math.abs(from - low) + Math.abs(to - high) > UNMOVED),
      )
      .at(-1);
    if ((moved || !intervals.length) && !onBrush(axis, moved ?? null)) setTimeout(restore);
  });
}
