# yaml-language-server: $schema=../docs/study.schema.json
name: It matters which patch is perturbed
description: >-
  Prey fall into step when the fast patch 1 is perturbed, and out of step when the slow patch 2 is. After
  Quévreux, Haegeman and Loreau (2022), figure 3.
model: {kind: food-chain, levels: 2, ea: 1, ma: 1}
landscape: {patches: 2, gamma: [$gamma, 1], omega: [$gamma, 1]}
dispersal: {rate: [0, 1e6]}
noise:
  - {species: 1, patch: $perturbed}
sweep:
  perturbed: [1, 2]
  gamma: {from: 1, to: 10, points: 91}
outputs: [synchrony]
labels: {perturbed: Perturbed patch, gamma: Asymmetry γ, species: [Prey, Predator]}
plots:
  - {title: Synchrony, x: gamma, y: synchrony, colour: perturbed, facets: [species]}
