# yaml-language-server: $schema=../docs/study.schema.json
name: The slow patch sets the pace of recovery
description: >-
  As the patches grow apart, the slowest mode comes to rest on the prey of the slow patch 2. After Quévreux,
  Haegeman and Loreau (2022), figure S2-8.
model: {kind: food-chain, levels: 2, ea: $ea, ma: $ma}
landscape: {patches: 2, gamma: [$gamma, 1], omega: [$gamma, 1]}
dispersal: {rate: [0, 1e6]}
sweep:
  ea: [0.1, 1, 10]
  ma: [0.1, 1, 10]
  gamma: {from: 1, to: 10, points: 91}
outputs: [resilience, recovery_shares]
labels: {ea: εa, gamma: Asymmetry γ, species: [Prey, Predator]}
plots:
  - {title: Resilience, x: gamma, y: resilience, colour: ma, facets: [ea], scale: log}
  - {title: Share in the slowest mode, x: gamma, y: recovery_shares, colour: patch, facets: [species], where: {ea: 1, ma: 1}}
