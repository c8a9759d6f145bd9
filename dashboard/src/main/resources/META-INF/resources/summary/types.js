// The JSON of a sweep's summaries.

/** @typedef {[number | null, number | null, number | null]} Estimate a value and the ends of its 95% interval */

/**
 * @typedef {object} Sensitivity
 * @property {string} name of its column in the results
 * @property {'all' | 'ok'} basis which scenarios it is about; without all, there are no total indices
 * @property {{variable: string, first: Estimate, total: Estimate}[]} ranked the most important first
 * @property {number} [points] how many have a number; replicates count as one
 * @property {number | null} [farthest] the share of the variance that the most extreme of them makes alone
 */

/**
 * Neighbouring columns of one field.
 * @typedef {object} SensitivityPage
 * @property {string} field
 * @property {number} first the number of its first column, from 0
 * @property {number} draws
 * @property {Sensitivity} ok of whether a scenario is ok
 * @property {Sensitivity[]} columns
 */

/**
 * @typedef {object} Crossing
 * @property {number} x a value of the variable
 * @property {number} before the values of the grid between which it lies
 * @property {number} after
 * @property {boolean} rising
 * @property {number} scenario the nearest
 */

/**
 * @typedef {object} SweepCrossings
 * @property {string} field
 * @property {string} variable
 * @property {number} level
 * @property {number} count of which only the first may be listed
 * @property {string | null} [whyNone] if the count is 0
 * @property {(Crossing & {column: string, indices: number[], values: (number | string)[]})[]} crossings
 *   each with an index for each of the field's dimensions, and a value for each of the study's variables
 */

/** @typedef {{scenario: number, message: string}} Example */
/** @typedef {{status: string, count: number, text: string, example: Example}} Reason the text is true of all that it counts */

/**
 * @typedef {object} Reasons
 * @property {number} notOk
 * @property {Reason[]} commonest
 * @property {Example | null} largeNoise
 * @property {Example | null} incomplete
 */

/**
 * What a report holds.
 * @typedef {object} Summary
 * @property {Reasons} [reasons]
 * @property {SensitivityPage[]} [sensitivity]
 * @property {SweepCrossings[]} [crossings]
 * @property {Record<string, import('../types.js').Detail>} [details] of the examples
 * @property {string} [failure] why a gateway gave none of these
 */

export {};
