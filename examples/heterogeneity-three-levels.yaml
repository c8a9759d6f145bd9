# yaml-language-server: $schema=../docs/study.schema.json
name: Uneven patches with three levels
description: >-
  The perturbed patch still decides the synchrony of the mobile predator's prey (species 2), while the producers
  stay nearly independent. After Quévreux, Haegeman and Loreau (2022), figures S2-15 and S2-16.
model: {kind: food-chain, levels: 3, ea: 1, ma: 1}
landscape: {patches: 2, gamma: [$gamma, 1], omega: 1}
dispersal: {rate: [0, 0, 1e6]}
noise:
  - {species: 1, patch: $perturbed}
sweep:
  perturbed: [1, 2]
  gamma: {from: 1, to: 10, points: 91}
outputs: [synchrony, cv]
labels: {perturbed: Perturbed patch, gamma: Asymmetry γ, species: [Plant, Herbivore, Carnivore]}
plots:
  - {title: Synchrony, x: gamma, y: synchrony, colour: perturbed, facets: [species]}
  - {title: Variability of each species, x: gamma, y: cv.species, colour: perturbed, facets: [species], scale: log}
