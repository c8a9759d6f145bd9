# yaml-language-server: $schema=../docs/study.schema.json
name: After a pulse of prey
description: >-
  A pulse in the fast patch 1 stirs the predators, which then press both prey down together; one in the slow
  patch 2 barely reaches them. After Quévreux, Haegeman and Loreau (2022), figure 5.
model: {kind: food-chain, levels: 2, ea: 1, ma: 1}
landscape: {patches: 2, gamma: [$gamma, 1], omega: [$gamma, 1]}
dispersal: {rate: [0, 1e6]}
pulse: {species: 1, patch: $perturbed, factor: 1.2, duration: 12, points: 121}
sweep:
  perturbed: [1, 2]
  gamma: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
outputs: [pulse, jacobian]
labels: {perturbed: Perturbed patch, gamma: Asymmetry γ, species: [Prey, Predator]}
plots:
  - {title: Recovery, x: time, y: pulse.relative_biomass, colour: patch, facets: [species, perturbed], where: {gamma: 3}}
  - {title: Direct effect of the fast patch's prey on its predator, x: gamma, y: jacobian, where: {species: 2, patch: 1, other_species: 1, other_patch: 1}}
  - {title: Direct effect of the slow patch's prey on its predator, x: gamma, y: jacobian, where: {species: 2, patch: 2, other_species: 1, other_patch: 2}}
