# yaml-language-server: $schema=../docs/study.schema.json
name: The Moran effect in uneven patches
description: >-
  In equal patches the prey echo the correlation of their environments (rho); as the patches grow apart, that
  echo fades. After Quévreux, Haegeman and Loreau (2022), figure S2-24.
model: {kind: food-chain, levels: 2, ea: 1, ma: 1}
landscape: {patches: 2, gamma: [$gamma, 1], omega: [$gamma, 1]}
dispersal: {rate: [0, 1e6]}
noise:
  - {species: 1, patch: all, z: 1, correlation: $rho}
sweep:
  rho: [-1, -0.5, 0, 0.5, 1]
  gamma: {from: 1, to: 10, points: 91}
outputs: [synchrony, cv]
labels: {rho: Correlation of the noise ρ, gamma: Asymmetry γ, species: [Prey, Predator]}
plots:
  - {title: Prey synchrony, x: gamma, y: synchrony, colour: rho, where: {species: 1}}
  - {title: Variability of the whole, x: gamma, y: cv.total, colour: rho}
