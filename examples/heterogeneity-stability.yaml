# yaml-language-server: $schema=../docs/study.schema.json
name: Stability from population to metacommunity
description: >-
  The patch that is perturbed changes how variable the prey are, at every scale. After Quévreux, Haegeman and
  Loreau (2022), figure 4.
model: {kind: food-chain, levels: 2, ea: 1, ma: 1}
landscape: {patches: 2, gamma: [$gamma, 1], omega: [$gamma, 1]}
dispersal: {rate: [0, 1e6]}
noise:
  - {species: 1, patch: $perturbed}
sweep:
  perturbed: [1, 2]
  gamma: {from: 1, to: 10, points: 91}
outputs: [cv]
labels: {perturbed: Perturbed patch, gamma: Asymmetry γ, species: [Prey, Predator]}
plots:
  - {title: Populations, x: gamma, y: cv.population, colour: perturbed, facets: [species, patch], scale: log}
  - {title: Species, x: gamma, y: cv.species, colour: perturbed, facets: [species], scale: log}
  - {title: The whole, x: gamma, y: cv.total, colour: perturbed, scale: log}
