# yaml-language-server: $schema=../docs/study.schema.json
name: What drives each species to leave
description: >-
  Dispersal matters first for the rare top of the chain, and every consumer gives half of its weight to its
  prey. After Quévreux, Pigeault and Loreau (2021), figure 7.
model: {kind: food-chain, levels: 4, ea: 0.1, ma: 10}
landscape: {patches: 2}
dispersal:
  rate: $d
  dependence: {self: 1e3, prey: 1e-3, predator: 1e3, weights: demographic}
sweep:
  d: {from: 1e-5, to: 1e5, points: 101, scale: log}
outputs: [m1, dispersal_weights]
labels: {d: Dispersal rate d, species: [Plant, Herbivore, Carnivore, Top predator]}
plots:
  - {title: Share of dispersal in turnover, x: d, y: m1, colour: species}
  - {title: Weight of own density, x: species, y: dispersal_weights.self}
  - {title: Weight of prey, x: species, y: dispersal_weights.prey}
  - {title: Weight of predators, x: species, y: dispersal_weights.predator}
