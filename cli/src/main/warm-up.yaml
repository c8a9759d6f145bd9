# The launcher runs this once after a build, to learn which classes a run loads. So it uses a little of everything.
name: Warm-up
description: >
  Not a study of anything.
model: $model
landscape: {patches: $patches, topology: line}
dispersal: $dispersal
foraging: $foraging
noise:
  - {species: 1, patch: 1, sigma: 1e-3, z: 1}
pulse: {species: 1, patch: 1, factor: 1.1, duration: 0.1, points: 2}
sweep:
  model:
    - {kind: food-chain, levels: 2, ea: 1, ma: 1}
    - {kind: food-web, links: warm-up.csv}
  dispersal:
    - {rate: $d}
    - {rate: $d, dependence: {self: 1}}
  patches: [2, 9]
  foraging: [{effort: 0}, {effort: 0.1}]
  d: {from: 0.1, to: 1, points: 3, scale: log}
outputs: [biomass, jacobian, covariance, correlation, synchrony, cv, m1, partition, resilience, recovery_shares, net_effects, pulse]
plots: [{x: d, y: synchrony, colour: species, where: {patches: 2}}]
