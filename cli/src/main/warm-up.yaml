# The launcher runs this once after a build, to learn which classes a run loads. So it uses a little of everything.
name: Warm-up
model: $model
landscape: {patches: $patches, topology: line}
dispersal: {rate: $d, dependence: {self: 1}}
foraging: {effort: $f}
noise:
  - {species: 1, patch: 1, sigma: 1e-3, z: 1}
pulse: {species: 1, patch: 1, factor: 1.1, duration: 0.1, points: 2}
sweep:
  model:
    - {kind: food-chain, levels: 2, ea: 1, ma: 1}
    - {kind: food-web, links: warm-up.csv}
  patches: [2, 9]
  f: [0, 0.1]
  d: {from: 0.1, to: 1, points: 3, scale: log}
outputs: [biomass, jacobian, covariance, correlation, synchrony, cv, m1, partition, resilience, recovery_shares, net_effects, pulse]
plots: [{x: d, y: synchrony, colour: species}]
