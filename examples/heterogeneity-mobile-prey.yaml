# yaml-language-server: $schema=../docs/study.schema.json
name: Mobile prey and perturbed predators
description: >-
  With the roles swapped, predators fall into step when the fast patch 1 is perturbed, and out of step when the
  slow patch 2 is. After Quévreux, Haegeman and Loreau (2022), figures S2-19 and S2-20.
model: {kind: food-chain, levels: 2, ea: 1, ma: 1}
landscape: {patches: 2, gamma: [$gamma, 1], omega: [$gamma, 1]}
dispersal: {rate: [1e6, 0]}
noise:
  - {species: 2, patch: $perturbed}
sweep:
  perturbed: [1, 2]
  gamma: {from: 1, to: 10, points: 91}
outputs: [synchrony, cv]
labels: {perturbed: Perturbed patch, gamma: Asymmetry γ, species: [Prey, Predator]}
plots:
  - {title: Synchrony, x: gamma, y: synchrony, colour: perturbed, facets: [species]}
  - {title: Variability of each species, x: gamma, y: cv.species, colour: perturbed, facets: [species], scale: log}
