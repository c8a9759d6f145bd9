# yaml-language-server: $schema=../docs/study.schema.json
name: Predators that stay where prey abounds
description: >-
  Predators that respond to their prey (a small s0) reverse the synchrony that passive dispersal (s0 = 1e9)
  gives. After Quévreux, Pigeault and Loreau (2021), figures 3A and 3C.
model: {kind: food-chain, levels: 2, ea: $ea, ma: $ma}
landscape: {patches: 2}
dispersal:
  rate: [0, $d]
  dependence: {prey: $s0}
noise:
  - {species: 1, patch: 1}
sweep:
  ea: [0.1, 10]
  ma: [0.1, 10]
  s0: [1e-3, 1e-2, 0.1, 1, 10, 100, 1e3, 1e9]
  d: {from: 1e-5, to: 1e5, points: 51, scale: log}
outputs: [synchrony]
labels: {ea: εa, s0: Sensitivity S0, d: Dispersal rate d, species: [Prey, Predator]}
plots:
  - {title: Density-dependent dispersal, x: d, y: synchrony, colour: species, facets: [ea, ma], where: {s0: 1e-3}}
  - {title: Passive dispersal, x: d, y: synchrony, colour: species, facets: [ea, ma], where: {s0: 1e9}}
  - {title: From one to the other, x: s0, y: synchrony, colour: species, facets: [ea, ma], where: {d: 1e3}}
