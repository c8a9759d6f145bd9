/**
 * What each output means. `Backticks` mark a key of the study, and _{braces} a subscript.
 * glossary.test.js holds these to the outputs and parts in docs/study.schema.json.
 */

/**
 * @typedef {object} Entry
 * @property {string} title
 * @property {string} what one sentence
 * @property {string[]} formulas
 * @property {string} reading
 * @property {Record<string, string>} [parts] by their names after the output's
 */

/** What the letters of the formulas stand for, each with the pattern that finds it. @type {[RegExp, string][]} */
export const SYMBOLS = [
  [/_\{[^}]*[pq]/, 'p and q are populations: one species in one patch'],
  [/\bB(\b|_)/, 'B is the biomass density at equilibrium'],
  [/\bA_/, 'A is the area of the patch'],
  [/\bJ(\b|_)/, 'J is the Jacobian'],
  [/\bC(\b|_)/, 'C is the covariance matrix of the biomasses'],
  [/\bQ\b/, 'Q is the covariance matrix of the noise'],
];

/** The same parts for each of some groups. @param {Record<string, string>} groups @param {Record<string, string>} parts */
const crossed = (groups, parts) =>
  Object.fromEntries(
    Object.entries(groups).flatMap(([group, words]) =>
      Object.entries(parts).map(([part, text]) => [`${group}.${part}`, `${text}, ${words}.`]),
    ),
  );

const PLACES = { within: 'within patches', between: 'between patches' };

/** @type {Record<string, Entry>} */
export const DEFINITIONS = {
  biomass: {
    title: 'Biomass',
    what: 'The biomass density of each population at equilibrium, where nothing grows or shrinks.',
    formulas: ['dB_{p}/dt = 0 for every p'],
    reading: 'It has the unit of your parameters. A patch holds its area times this, and an extinct population has 0.',
  },
  jacobian: {
    title: 'Jacobian (direct effects)',
    what: 'How fast the row’s biomass changes for each unit by which the column’s is off its equilibrium.',
    formulas: ['J_{pq} = ∂(dB_{p}/dt) / ∂B_{q}'],
    reading:
      'Food and immigrants have positive effects, and predators and competitors negative ones. For an extinct population, the diagonal is the rate at which a few would grow.',
  },
  covariance: {
    title: 'Covariance',
    what: 'How the biomasses of two populations vary together under lasting noise, in the linearised model.',
    formulas: ['J C + C Jᵀ + Q = 0'],
    reading: 'The diagonal holds the variances. All entries grow with the square of `sigma`, and hold for small noise.',
  },
  correlation: {
    title: 'Correlation',
    what: 'How closely the biomasses of two populations rise and fall together over time.',
    formulas: ['C_{pq} / √(C_{pp} C_{qq})'],
    reading: '1 is in step, 0 unrelated and −1 opposed. It is missing where no noise reaches a population.',
  },
  synchrony: {
    title: 'Synchrony',
    what: 'For each species, the correlation between its populations in two patches, as a mean over all pairs of patches.',
    formulas: ['the mean over pairs of C_{pq} / √(C_{pp} C_{qq})'],
    reading:
      'At 1 all patches rise and fall together. Near 0 or below, they even each other out. The mean can hide unlike pairs: see `pair_synchrony` and `distance_synchrony`. It is missing with one patch, or if any of the correlations is.',
  },
  cv: {
    title: 'Coefficient of variation (CV)',
    what: 'The standard deviation of a biomass over time, divided by its mean.',
    formulas: ['√(Σ_{pq} A_{p} A_{q} C_{pq}) / Σ_{p} A_{p} B_{p}, over the populations that are summed'],
    reading:
      'Lower is steadier. It grows in proportion to `sigma`, so compare CVs under the same noise. Above 0.3, the linearised model no longer describes the system.',
    parts: {
      population: 'Of one species in one patch.',
      species: 'Of one species, summed over the patches.',
      total: 'Of all biomass, summed over species and patches.',
    },
  },
  m1: {
    title: 'M1, the share of dispersal',
    what: 'The share of dispersal in all that adds to a population or takes from it, at equilibrium.',
    formulas: ['(emigration + immigration) / (emigration + immigration + the sizes of all local gains and losses)'],
    reading: 'Near 0, local births and deaths govern the population. Near 1, dispersal does.',
  },
  partition: {
    title: 'Partition of a correlation',
    what: 'Splits a species’ correlation between two patches into what each source of noise contributes.',
    formulas: [
      'correlation = Σ_{j} ρ_{j} · M2_{j} · M3_{j}',
      'M2_{j} = √(w_{away} / w_{local})',
      'M3_{j} = w_{local} / √(W_{1} W_{2})',
    ],
    reading:
      'w are the variances under source j alone, and W those under all sources. The local patch is the one that the source touches, or the more variable if it touches both or neither. A source counts only if it both makes much variance and passes it on.',
    parts: {
      rho: 'ρ, the correlation under this source alone.',
      m2: 'How much of the fluctuation reaches the other patch.',
      m3: 'This source’s variance, relative to that under all sources.',
    },
  },
  resilience: {
    title: 'Resilience',
    what: 'The rate at which the slowest small disturbance fades in the long run.',
    formulas: ['−max Re λ, over the eigenvalues λ of J'],
    reading: 'Higher recovers faster, and 1 over it is the time of return. At 0 or below, the equilibrium is unstable.',
  },
  recovery_shares: {
    title: 'Shares in the slowest mode',
    what: 'Which populations make up the disturbance that takes longest to fade.',
    formulas: ['|v_{p}| / Σ_{q} |v_{q}|, where v is the dominant eigenvector of J'],
    reading:
      'The shares sum to 1, and the populations with the largest set the `resilience`. They are missing if no single mode is the slowest.',
  },
  source_sink: {
    title: 'Sources and sinks',
    what: 'A population’s biomass, over what it would be without dispersal.',
    formulas: ['B_{p} with dispersal / B_{p} without'],
    reading:
      'Above 1, the population gains from dispersal, as a sink does. Below 1 it loses, as a source does. It is missing in a patch whose species could not all persist alone.',
  },
  dispersal_weights: {
    title: 'Weights of density-dependent dispersal',
    what: 'How much each signal counts in a population’s decision to leave.',
    formulas: ['emigration = rate · B_{p} · Σ weight · response'],
    reading:
      'The weights sum to 1. They are equal, or with `weights: demographic` in proportion to each signal’s effect on growth at equilibrium.',
    parts: {
      self: 'Of the population’s own density.',
      prey: 'Of the density of its prey.',
      predator: 'Of the density of its predators.',
      passive: 'Of the constant component.',
    },
  },
  net_effects: {
    title: 'Net effects',
    what: 'How the row’s biomass answers a small lasting input to the column’s population, along all direct and indirect paths.',
    formulas: ['−J⁻¹'],
    reading:
      'A positive entry means that the row gains in the end. The sign may differ from that of the direct effect.',
  },
  sign_switches: {
    title: 'Sign switches',
    what: 'Counts of the direct and net effects of each sign, and of the pairs of populations in which the two differ.',
    formulas: ['the sign of J_{pq}, against that of (−J⁻¹)_{pq}, for p ≠ q'],
    reading:
      'A switch means that indirect paths outweigh the direct one, as where a predator helps its prey in the end.',
    parts: crossed(PLACES, {
      net_positive: 'Positive net effects',
      net_negative: 'Negative net effects',
      direct_positive: 'Positive direct effects',
      direct_negative: 'Negative direct effects',
      positive_to_negative: 'Positive direct effects whose net effect is negative',
      negative_to_positive: 'Negative direct effects whose net effect is positive',
    }),
  },
  sign_rates: {
    title: 'Rates of sign switches',
    what: 'The counts of `sign_switches` as shares, so that webs of different sizes can be compared.',
    formulas: ['direct effects of one sign that switch / all direct effects of that sign'],
    reading: 'At 0, direct effects tell the sign of the net effects. At 0.5, they tell it no better than a coin.',
    parts: crossed(PLACES, {
      ratio: 'Positive over negative net effects',
      positive_to_negative: 'The share of the positive direct effects that switch',
      negative_to_positive: 'The share of the negative direct effects that switch',
    }),
  },
  network: {
    title: 'Network measures',
    what: 'The structure of the networks of direct and of net effects between populations.',
    formulas: ['direct: J_{pq}, for p ≠ q', 'net: (−J⁻¹)_{pq}, for p ≠ q'],
    reading:
      'A high modularity means that effects stay within patches. It is the signed, weighted form of Gómez, Jensen and Arenas (2009), with the patches as modules.',
    parts: crossed(
      { direct: 'for direct effects', net: 'for net effects' },
      {
        connectance_within: 'The share of the possible effects within patches that exist',
        connectance_between: 'The share of the possible effects between patches that exist',
        path_length: 'The mean shortest path between connected populations',
        modularity: 'The modularity',
      },
    ),
  },
  decay: {
    title: 'Decay of net effects',
    what: 'How strong the net effects are between populations that lie a given number of steps apart.',
    formulas: ['|(−J⁻¹)_{pq}|, for p ≠ q, grouped by the steps between p and q'],
    reading:
      'A steep fall means that a lasting disturbance stays near its origin. The last path length includes any longer.',
    parts: crossed(
      { by_path_length: 'by the shortest path of direct effects', by_distance: 'by the links between the two patches' },
      { mean: 'Their mean size', sd: 'The standard deviation of their sizes', count: 'Their number' },
    ),
  },
  pulse: {
    title: 'Response to a pulse',
    what: 'The course of every population after some biomasses are multiplied once, in the nonlinear model.',
    formulas: ['B_{p}(t) / B_{p}'],
    reading: '1 is the equilibrium. The study’s `pulse` says who is hit, how hard, and how long to follow.',
    parts: { time: 'The time since the pulse.', relative_biomass: 'The biomass, over that at equilibrium.' },
  },
  simulation: {
    title: 'Simulation',
    what: 'Covariances measured in runs of the nonlinear model with noise, as a check of the linearised ones.',
    formulas: ['the mean over runs, each after six relaxation times; standard errors from their spread'],
    reading:
      'Where they differ from `covariance` by several standard errors, the noise is too large for the linearised model.',
    parts: {
      covariance: 'The measured covariances.',
      covariance_se: 'Their standard errors.',
      correlation: 'The measured correlations.',
      correlation_se: 'Their standard errors.',
      duration: 'The length of each run.',
      step: 'The time step.',
      time: 'The times of the series.',
      biomass: 'The first run’s biomasses, thinned.',
    },
  },
  reactivity: {
    title: 'Reactivity',
    what: 'The fastest rate at which a small disturbance can grow at first.',
    formulas: ['the largest eigenvalue of (J + Jᵀ) / 2'],
    reading: 'Above 0, some disturbances grow before they fade, even though the equilibrium is stable.',
  },
  variability: {
    title: 'Variability across scales',
    what: 'Variability at four scales, from populations to the metacommunity, and the four synchronies that link them (Wang and others 2019).',
    formulas: [
      'variability = Σ the groups’ standard deviations / total biomass',
      'synchrony = coarser / finer variability',
    ],
    reading:
      'A synchrony runs from 0, where the groups cancel out, to 1, where summing them steadies nothing. Squared, it is the φ of Loreau and de Mazancourt.',
    parts: {
      population: 'Each population is a group.',
      community: 'Each patch is a group, with its species summed.',
      metapopulation: 'Each species is a group, with its patches summed.',
      metacommunity: 'Everything summed; the same as `cv.total`.',
      population_spatial: 'The synchrony metapopulation / population.',
      community_spatial: 'The synchrony metacommunity / community.',
      species_local: 'The synchrony community / population.',
      species_regional: 'The synchrony metacommunity / metapopulation.',
    },
  },
  keystoneness: {
    title: 'Keystoneness',
    what: 'How much a small lasting change in one population’s growth rate moves all the others.',
    formulas: ['absolute = Σ_{p≠q} |N_{pq}| B_{q}, with N = −J⁻¹', 'relative = Σ_{p≠q} |N_{pq}| B_{q} / B_{p}'],
    reading: 'The highest value marks the most influential population. Gains and losses of the others count alike.',
    parts: {
      absolute: 'In biomass, so that effects on common species count most.',
      relative: 'In shares of each biomass, so that rare species count as much.',
    },
  },
  blame: {
    title: 'Blame',
    what: 'The share of a variance that each source of noise causes, or the noise in each patch.',
    formulas: [
      'source: the variance under it alone / the variance under all',
      'patch: the covariance of its term with the whole / the variance of the whole',
    ],
    reading:
      'The shares sum to 1. What two patches with the same weather cause together is split in half, and a patch whose noise offsets that of the others has a negative share.',
    parts: {
      species: 'Of each species’ variance, by source.',
      total: 'Of the variance of total biomass, by source.',
      species_by_patch: 'Of each species’ variance, by patch.',
      total_by_patch: 'Of the variance of total biomass, by patch.',
    },
  },
  persistence: {
    title: 'Persistence',
    what: 'The share of the populations, and of the species, that survive.',
    formulas: ['survivors / all'],
    reading:
      'It needs `extinctions: allow` to fall below 1. A population is extinct if it could not grow from a few individuals. A mean over replicates takes in the unstable ones.',
    parts: { populations: 'The share of the populations.', species: 'The share of the species, in any patch.' },
  },
  fluxes: {
    title: 'Fluxes',
    what: 'The biomass that the row’s population loses to the column’s in a unit of time, by being eaten.',
    formulas: ['pace · loss for each meal · meals'],
    reading:
      'A column sums to what a consumer eats, before assimilation, and a row to what a resource loses to all consumers.',
  },
  spectrum: {
    title: 'Spectrum',
    what: 'How variance and synchrony are spread over frequencies, from slow swings to fast ones.',
    formulas: [
      'S(f) = 2 Re Σ_{sources} R Q Rᴴ / (1 + ω²τ²)',
      'R = (iω − J)⁻¹, with ω = 2πf and τ the noise’s timescale',
    ],
    reading:
      'The area under the power is the variance, and a peak at f is a cycle of period 1/f. Only what is in phase counts as synchrony, so a lag of a quarter of a cycle gives 0.',
    parts: {
      frequency: 'In cycles for each unit of time.',
      power: 'The spectral density of each population.',
      synchrony: 'Of each species at that frequency, as a mean over pairs of patches.',
      total: 'The spectral density of total biomass.',
    },
  },
  patch_loss: {
    title: 'Loss of a patch',
    what: 'What becomes of the whole when one patch is removed, with its routes and its noise.',
    formulas: ['the value without the patch / the value with it'],
    reading:
      'A `cv` above 1 marks a patch that steadies the whole. Both ratios are missing where the rest has no stable, feasible equilibrium.',
    parts: { cv: 'The ratio for the CV of total biomass.', biomass: 'The ratio for total biomass.' },
  },
  pair_synchrony: {
    title: 'Synchrony of a pair of patches',
    what: 'For each chosen pair of patches and each species, the correlation of its two populations.',
    formulas: ['C_{pq} / √(C_{pp} C_{qq})'],
    reading: '1 is in step, 0 unrelated and −1 opposed. `synchrony` is the mean of these over all pairs.',
  },
  distance_synchrony: {
    title: 'Synchrony by distance',
    what: 'For each species, the mean correlation over the pairs of occupied patches whose distance falls in a bin.',
    formulas: ['the mean of C_{pq} / √(C_{pp} C_{qq}), over the pairs with from < distance ≤ to'],
    reading: 'The distance at which it fades is the scale of synchrony. A bin with few `pairs` stands for few places.',
    parts: {
      distance: 'The mean distance of the pairs in the bin.',
      mean: 'Their mean correlation.',
      pairs: 'How many pairs the bin has.',
      from: 'The lower edge, which only the first bin includes.',
      to: 'The upper edge.',
    },
  },
};

/** The output to which a field such as `cv.population` belongs, and which of its parts the field is. @param {string} field */
export function lookUp(field) {
  const [output = '', ...rest] = field.split('.');
  const entry = Object.hasOwn(DEFINITIONS, output) ? DEFINITIONS[output] : undefined;
  return entry && { output, entry, part: rest.join('.') };
}
