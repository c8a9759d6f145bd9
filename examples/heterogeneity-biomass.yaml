# yaml-language-server: $schema=../docs/study.schema.json
name: A fast patch feeds the predators of a slow one
description: >-
  Predators spill over from the fast patch 1, so its prey gain and the prey of the slow patch lose,
  compared with patches that are not linked. After Quévreux, Haegeman and Loreau (2022), figure 2.
model: {kind: food-chain, levels: 2, ea: 1, ma: 1}
landscape: {patches: 2, gamma: [$gamma, 1], omega: [$gamma, 1]}
dispersal: {rate: [0, 1e6]}
sweep:
  gamma: {from: 1, to: 10, points: 91}
outputs: [biomass, source_sink]
labels: {gamma: Asymmetry γ, species: [Prey, Predator]}
plots:
  - {title: Biomass, x: gamma, y: biomass, colour: patch, facets: [species]}
  - {title: Relative to patches without dispersal, x: gamma, y: source_sink, colour: patch, facets: [species]}
