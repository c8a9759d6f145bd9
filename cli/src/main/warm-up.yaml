# The launcher runs this once after a build, to learn which classes a run loads.
name: Warm-up
model: {kind: food-chain, levels: 4, ea: 0.1, ma: $ma}
landscape: {patches: 2}
dispersal: {rate: $d}
noise:
  - {species: 1, patch: 1, sigma: 1e-3, z: 0.5}
sweep:
  ma: [0.1, 10]
  d: {from: 1e-5, to: 1e5, points: 5, scale: log}
outputs: [biomass, jacobian, covariance, correlation, synchrony, cv, m1]
