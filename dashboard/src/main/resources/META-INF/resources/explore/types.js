// The JSON of a sweep as a table with a row for each scenario, and what the user has chosen to see of it.

/** @import { Cell, Filters } from '../table/filters.js' */
/** @import { Sort } from '../table/rows.js' */

/**
 * @typedef {object} SweepColumn
 * @property {string} id `scenario`, `params.d`, `replicate`, `status`, `message`, or a field with its indices: `biomass:0:2`
 * @property {boolean} text
 * @property {string[] | null} levels
 * @property {number[] | null} [edges] where each bin of a numeric variable starts
 * @property {boolean} [poolsUnstable] only of an output: whether its means count the unstable scenarios too
 */

/** @typedef {{columns: SweepColumn[], rows: Cell[][]}} Rows */

/**
 * @typedef {object} Counts
 * @property {number} read how many scenarios the answer covers
 * @property {number} passed how many of those pass the filters
 */

/** @typedef {Rows & Counts & {reachable: number}} TablePage */

/** @typedef {[number | null, number | null]} Pair */

/**
 * Counts of statuses are in the order of STATUSES.
 * @typedef {object} Bin
 * @property {string} [level] of a variable that holds text
 * @property {Pair} range the least and the largest value of the variable in it
 * @property {number[]} statuses
 * @property {number} count of the output's values
 * @property {Pair} values their mean and standard deviation
 * @property {Pair} logarithms the same of their logarithms to base 10, if all are positive
 */

/**
 * @typedef {object} OverviewParts
 * @property {SweepColumn[]} columns
 * @property {Pair[]} extents of each column, whatever the filters
 * @property {number[]} readStatuses
 * @property {number[]} passedStatuses
 * @property {Cell[][]} lines a random sample of the scenarios that pass
 * @property {Cell[][]} otherLines and one of the others
 * @property {string | null} binned the output in the bins
 * @property {{column: string, bins: Bin[]}[]} variables all but those with too many different texts
 */
/** @typedef {OverviewParts & Counts} Overview */

/**
 * No outputs stand for the usual ones.
 * @typedef {object} View
 * @property {Filters} filters
 * @property {string[]} columns the outputs of the table
 * @property {Sort} sort
 * @property {number} page from 0
 * @property {string[]} axes the outputs of the parallel coordinates
 * @property {string} binned which of them gives the colours and the bins; empty for the first
 * @property {boolean | null} logarithmic its scale; null leaves that to its range
 */

/**
 * An answer, and what it is an answer to.
 * @template T
 * @typedef {object} Answer
 * @property {T} value
 * @property {Filters} filters
 * @property {string} whyPartial why it does not cover every scenario, if it does not
 */

/**
 * What the table and the parallel coordinates are given.
 * @template T
 * @typedef {object} ViewProps
 * @property {import('../types.js').Outline} outline
 * @property {Answer<T>} answer
 * @property {View} view
 * @property {(changes: Partial<View>) => void} onChange
 * @property {boolean} [busy] the answer belongs to an earlier view
 * @property {string[]} [offered] the only outputs to be had
 * @property {number | null} [selected]
 * @property {(scenario: number) => void} onOpen
 */

export {};
