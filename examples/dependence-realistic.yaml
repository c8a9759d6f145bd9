# yaml-language-server: $schema=../docs/study.schema.json
name: Everyone responds to everything
description: >-
  With every species perturbed and responding to itself, its prey and its predators, synchrony flips much as it
  does under passive dispersal, but producers fall into step at a lower rate. After Quévreux, Pigeault and Loreau
  (2021), figure 6.
model: {kind: food-chain, levels: 4, ea: 0.1, ma: 10}
landscape: {patches: 2}
dispersal:
  rate: $d
  dependence: $dependence
noise:
  - {species: all, patch: 1, z: 1, correlation: 1}
sweep:
  dependence:
    - {passive: true}
    - {self: 1e3, prey: 1e-3, predator: 1e3, weights: demographic}
  d: {from: 1e-5, to: 1e5, points: 101, scale: log}
outputs: [synchrony, cv]
labels: {dependence: Dependence, d: Dispersal rate d, species: [Plant, Herbivore, Carnivore, Top predator]}
plots:
  - {title: Synchrony of each species, x: d, y: synchrony, colour: dependence, facets: [species]}
  - {title: Synchrony along the chain, x: d, y: synchrony, colour: species, facets: [dependence]}
  - {title: Variability, x: d, y: cv.population, colour: species, facets: [dependence, patch], scale: log}
