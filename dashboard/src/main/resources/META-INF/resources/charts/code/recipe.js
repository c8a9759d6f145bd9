// What a figure shows, in the terms of the grammar of graphics: one tidy table, and layers that map its columns.
// "Data and code" turns it into a CSV file and ggplot2 code. Any text may stand anywhere in it, unescaped.

/** @typedef {string | number | null} Cell null, like a number that is not finite, is missing */

/**
 * A column is categorical if any of its cells is a string. The names of columns must differ.
 * Things of two kinds, such as nodes and links, share the table: a column tells them apart, and layers choose by `where`.
 * @typedef {object} Table
 * @property {string[]} columns
 * @property {Cell[][]} rows
 */

/**
 * @typedef {'x' | 'y' | 'xend' | 'yend' | 'xmin' | 'xmax' | 'ymin' | 'ymax' | 'width' | 'height' | 'label' | 'group'
 *   | 'colour' | 'fill' | 'alpha' | 'size' | 'linewidth' | 'shape' | 'linetype'} Aesthetic
 */

/**
 * A column; a column plus or minus another; midway to another; halfway to its own next value below (-1) or above (1);
 * or, for `group`, several columns together.
 * @typedef {string | {column: string, plus: string} | {column: string, minus: string} | {column: string, halfway: -1 | 1}
 *   | {column: string, midwayTo: string} | string[]} Mapping
 */

/**
 * A ggplot2 geom. Rows that lack a position are left out, and break a line.
 * @typedef {object} Layer
 * @property {'line' | 'path' | 'point' | 'tile' | 'rect' | 'col' | 'linerange' | 'ribbon' | 'segment' | 'text' | 'label'
 *   | 'hline' | 'vline' | 'abline' | 'blank'} geom
 * @property {Partial<Record<Aesthetic, Mapping>>} [aes]
 * @property {Record<string, string | number | boolean>} [set] the same for all rows, by ggplot2's names and in its units:
 *   `{colour: '#888888', size: 2, hjust: 0, nudge_y: 0.1}`. A zero line is `{geom: 'hline', set: {yintercept: 0}}`.
 * @property {Record<string, string | number | string[]>} [where] only the rows in which each column has the value, or one of them
 * @property {boolean} [arrow] a segment ends in an arrowhead
 * @property {number} [dodge] sets groups side by side, within this share of a category
 */

/**
 * @typedef {object} Scale
 * @property {string} [title] the column's name by default; empty for none
 * @property {boolean} [log]
 * @property {boolean} [reverse] the first level, or the smallest number, is at the top or on the right
 * @property {[number, number]} [limits] an axis zooms to them, and colours beyond them are clipped; no row is dropped
 * @property {(number | string)[]} [breaks] where the ticks or keys are
 * @property {string[]} [labels] one for each break
 * @property {(string | number)[]} [values] a colour (#hex or rgb()), shape or line type for each level, in their order
 * @property {'viridis' | 'diverging' | string[]} [palette] diverging is blue, white, red, with white in the middle of its
 *   limits or else at 0; a list is spread evenly
 * @property {[number, number]} [range] of sizes, line widths or opacities; without it, or from 0, a point's area follows its number
 * @property {number} [turn] degrees by which the labels of the x axis turn
 * @property {number} [keySize] of the points in its legend, if those in the figure are too small to tell apart
 * @property {boolean} [hidden] no legend, or no axis
 */

/**
 * @typedef {object} Recipe
 * @property {Table} table
 * @property {Layer[]} layers from the bottom up
 * @property {Record<string, (string | number)[]>} [levels] the order of a categorical column, by default that of the table.
 *   They make a column of numbers categorical.
 *   The first level is on the left or at the bottom. Columns on one axis, such as x and xend, need the same levels.
 * @property {Record<string, string[]>} [names] what the figure calls each of a column's `levels`, if not what the table does
 * @property {Partial<Record<'x' | 'y' | 'colour' | 'fill' | 'alpha' | 'size' | 'linewidth' | 'shape' | 'linetype', Scale>>} [scales]
 * @property {string[]} [facets] of two columns, the first gives the rows and the second the columns; any other number wraps
 * @property {'x' | 'y' | 'both'} [free] the axes whose range differs between facets
 * @property {boolean | number} [equal] a unit is as long on y as on x, or so many times as long
 * @property {{width: number, height: number}} [page] in mm, if the axes do not tell how much room it needs
 * @property {string} [title]
 * @property {string} [subtitle]
 * @property {string} [caption] instead of the picture's notes, where some are true of its own drawing only
 */

export {};
