# yaml-language-server: $schema=../docs/study.schema.json
name: Chain length decides whether fleeing matters
description: >-
  Fleeing producers (species 1) fall out of step only in a chain of three, where the herbivore is held down by
  predation and so varies more than they do. After Quévreux, Pigeault and Loreau (2021), figure 4.
model: {kind: food-chain, levels: $levels, ea: 10, ma: 10}
landscape: {patches: 2}
dispersal:
  rate: {1: 1e3}
  dependence: {predator: $s0}
noise:
  - {species: 2, patch: 1}
sweep:
  levels: [2, 3, 4]
  s0: {from: 1e-3, to: 1e3, points: 61, scale: log}
outputs: [synchrony, biomass, cv]
labels: {levels: Chain length, s0: Sensitivity S0, species: [Plant, Herbivore, Carnivore, Top predator]}
plots:
  - {title: Synchrony, x: s0, y: synchrony, colour: species, facets: [levels]}
  - {title: Biomass, x: species, y: biomass, colour: levels, scale: log}
  - {title: Variability in the perturbed patch, x: species, y: cv.population, colour: levels, scale: log}
