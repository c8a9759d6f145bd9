// The JSON that the engine writes for charts. Indices count from 0; scenario numbers count from 1.

/**
 * A variable of the sweep, or a dimension of an output such as species or patch.
 * @typedef {object} Axis
 * @property {string} name
 * @property {string} label
 * @property {number} size
 * @property {boolean} [dimension] whether its values name themselves, unlike a variable's; a 0.1.0 gateway omits it
 * @property {boolean} numeric
 * @property {boolean} logarithmic
 * @property {boolean} sampled whether its indices are the points of a design, at which several variables change together
 * @property {number[]} indices which of its values are listed: all, or an even choice of them
 * @property {number[] | null} values only if numeric
 * @property {string[]} labels
 * @property {{name: string, block: string, species: number}[]} [parts] of each label, where a page has made an axis of populations
 */

/**
 * Curves if y is an output, otherwise a map coloured by one.
 * @typedef {object} Plot
 * @property {string} title
 * @property {string} x
 * @property {string} y
 * @property {string} colour
 * @property {string[]} facets
 * @property {Record<string, number>} where
 * @property {boolean} logarithmic
 */

/**
 * What charts know of an output's numbers.
 * @typedef {object} Measure
 * @property {string} name
 * @property {string} label
 * @property {boolean} [signed] it is worth knowing where it crosses 0
 * @property {boolean} diverging its colours part at 0
 * @property {boolean} [correlation]
 * @property {boolean} [ratio] it compares two cases, so that 1 means no change
 */

/** @typedef {Measure & {dimensions: Axis[]}} Field */

/**
 * @typedef {object} Web
 * @property {number} species
 * @property {[number, number][]} links from resource to consumer
 * @property {boolean} random
 * @property {string[]} [names] of its species, where other scenarios have others
 * @property {boolean} [varies] it is the first scenario's, and others may differ
 */

/** @typedef {{name: string, values: string[]}} Grouping a column of the node table, by species */

/**
 * The web and the landscape behind a chart, as far as they hold for all of it.
 * @typedef {Pick<Outline, 'species' | 'groups' | 'web' | 'landscape'>} System
 */

/**
 * A 0.1.0 gateway gives only the patches and the links.
 * @typedef {object} Landscape
 * @property {number} patches
 * @property {[number, number][]} links
 * @property {boolean} [directed]
 * @property {boolean} [open] whether every two patches are linked, and the links are left out
 * @property {string[]} [names] empty if the patches have only numbers
 * @property {number[][] | null} [places] east and north
 * @property {boolean} [geographic] the places are in degrees
 * @property {number[]} [areas]
 * @property {boolean} [linksOmitted] since they are too many
 * @property {boolean} [varies] it is the first scenario's, and others may differ
 */

/**
 * What a study will compute.
 * @typedef {object} Outline
 * @property {string} name
 * @property {string} description
 * @property {string} origin
 * @property {number} scenarios
 * @property {number} replicates
 * @property {number} populations
 * @property {number} resultBytes
 * @property {string[]} notes
 * @property {string[]} species
 * @property {Axis[]} variables
 * @property {Axis | null} points the draws of a design or the rows of its table, which hold all sampled variables at once
 * @property {Field[]} fields
 * @property {Plot[]} plots
 * @property {boolean} sensitivity whether its design is made for sensitivity indices
 * @property {Grouping[]} groups
 * @property {Web | null} web
 * @property {Landscape | null} landscape
 */

/** @typedef {(number | null)[][]} Grid */

/**
 * One facet of a chart. Everything is indexed by series, then by x.
 * @typedef {object} Panel
 * @property {Grid} values means, if there are replicates
 * @property {Grid | null} sd
 * @property {number[][] | null} ok how many replicates are ok
 * @property {string[]} status a letter for each x: o(k), i(nfeasible), u(nstable), f(ailed), or a dot until it arrives
 * @property {number[][]} scenario
 * @property {Grid | null} times the x of each point, if that is a time, a frequency or a binned distance
 */

/**
 * @typedef {object} Chart
 * @property {'curves' | 'map'} kind
 * @property {string} title
 * @property {Measure & {logarithmic: boolean, poolsUnstable?: boolean}} field
 * @property {Axis} x
 * @property {Axis | null} series the colours of curves, or the y axis of a map
 * @property {Axis[]} facets
 * @property {{name: string, label: string, dimension?: boolean, size?: number, index: number, value: string}[]} fixed
 * @property {number} replicates
 * @property {boolean} complete
 * @property {Panel[]} panels row by row over the facets
 * @property {Crossing[]} [crossings] where curves of a signed output along a variable of the grid change sign
 * @property {number} [crossingsLeftOut]
 * @property {boolean} [crossingsApproximate] the chart shows only some of the variable's values
 */

/** @typedef {import('./summary/types.js').Crossing & {panel: number, row: number}} Crossing */

/**
 * Each species' correlation for the pairs of patches (2, 1), (3, 1), (3, 2) and so on, or else why there are none.
 * @typedef {{species: (number | null)[][], problem: string | null}} PatchCorrelations
 */

/**
 * One scenario in full.
 * @typedef {object} Detail
 * @property {Record<string, any>} result its line of JSON, as in docs/formats.md
 * @property {Record<string, any> | null} computed outputs that the study did not ask for
 * @property {string[]} omitted outputs too large to send
 * @property {string[]} species
 * @property {number} patches
 * @property {string[]} [patchNames] empty if the patches have only numbers
 * @property {string[]} [pairs] those of pair_synchrony
 * @property {Record<string, string[]>} [axes] what the nested lists of each field run over; a 0.1.0 gateway omits it
 * @property {(Measure & {dimensions: string[]})[]} [fields] with the names of their dimensions; a 0.1.0 gateway omits them
 * @property {Web | null} [web] where the outline's may not be this scenario's
 * @property {Landscape | null} [landscape] likewise
 * @property {string[]} sources
 * @property {[number, number]} partition the two patches that the partition compares
 */

/** @typedef {{largeNoise: number, incomplete: number}} Caveats how many scenarios have each */

export {};
