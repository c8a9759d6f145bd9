// What the recipes of curves and of dots share: the looks of series and sweeps, and the marks of scenarios that are not ok.
import { HATCHES } from '../hatching.js';
import { neutralOf } from '../reading.js';
import { hasManySeries } from '../seriesKeys.js';
import { categorise, derive, troubles } from './chartBasis.js';

/** @import { Chart } from '../../types.js' */
/** @import { Basis } from './chartBasis.js' */
/** @import { Layer, Scale } from './recipe.js' */
/** @typedef {{levels: import('../traces.js').Level[], styles: ReturnType<typeof import('../seriesKeys.js').seriesStyles>}} Looks */

/** @type {Record<string, number>} R's numbers for the symbols of ECharts */
const SHAPES = { circle: 16, triangle: 17, rect: 15, diamond: 18, emptyCircle: 1 };

/** @type {Record<'shape' | 'linetype', Scale>} */
export const SWEEP_SCALES = {
  shape: { title: 'Sweep', values: [SHAPES.circle, SHAPES.emptyCircle] },
  linetype: { title: 'Sweep', values: ['solid', 'dashed'] },
};

/**
 * The column that colours the series as the page does. If they are many, it is a new one that names their keys.
 * @param {Basis} basis
 * @param {Chart} chart
 * @param {Chart | undefined} other
 * @param {Looks} looks
 * @returns {{column?: string, colour: Scale & {values: string[]}, shape?: Scale}}
 */
export function seriesLooks({ columns, recipe }, chart, other, { levels, styles }) {
  if (!columns.series) return { colour: { values: [] } };
  const found = categorise(recipe, columns.series, [chart.series, other?.series], false);
  const looks = found.map(({ label }) => styles.styleOf(levels.find((level) => level.label === label) ?? levels[0]));
  if (hasManySeries(chart)) {
    const keys = new Map(found.map(({ text }, index) => [text, looks[index].label]));
    const labels = styles.keys.map(({ label }) => label);
    const column = derive(recipe, 'key', labels, columns.series, (cell) => keys.get(String(cell)));
    return { column, colour: { title: '', values: styles.keys.map(({ colour }) => colour) } };
  }
  const title = chart.series?.label;
  return {
    column: columns.series,
    colour: { title, values: looks.map(({ colour }) => colour) },
    shape: { title, values: looks.map(({ symbol }) => SHAPES[symbol] ?? SHAPES.circle) },
  };
}

/**
 * A line where the output is neutral, if it can be.
 * @param {Chart} chart
 * @param {'x' | 'y'} side that the output runs along
 * @returns {Layer[]}
 */
export function neutralLine({ field }, side) {
  const neutral = neutralOf(field);
  if (neutral === null) return [];
  return [{ geom: side === 'x' ? 'vline' : 'hline', set: { [`${side}intercept`]: neutral, colour: 'grey60' } }];
}

/**
 * Squares along the edge of the panels, where the page hatches or crosses.
 * @param {Basis} basis
 * @param {'x' | 'y'} side that the output runs along
 * @returns {{layers: Layer[], statuses: string[], fill: Scale & {values: string[]}}}
 */
export function troubleMarks(basis, side) {
  const { place, status } = basis.columns;
  const { letters, statuses } = troubles(basis);
  /** @type {Layer} */
  const layer = {
    geom: 'point',
    aes: { [side === 'x' ? 'y' : 'x']: place, fill: status },
    where: { [status]: statuses },
    set: { [side]: -Infinity, shape: 22, size: 2.5, stroke: 0 },
  };
  const fill = { title: letters.length ? 'Scenarios' : '', values: letters.map((letter) => HATCHES[letter].ink) };
  return { layers: letters.length ? [layer] : [], statuses, fill };
}
