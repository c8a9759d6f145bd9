# yaml-language-server: $schema=../docs/study.schema.json
name: A top predator carries the perturbation across
description: >-
  The perturbation climbs the chain in patch 1 and descends it in patch 2, so synchrony changes sign from each
  level to the next. After Quévreux, Barbier and Loreau (2021), figure 3.
model: {kind: food-chain, levels: 4, ea: 0.1, ma: 10}
landscape: {patches: 2}
dispersal: {rate: [0, 0, 0, 1e5]}
noise:
  - {species: 1, patch: 1}
outputs: [biomass, correlation, synchrony]
labels: {species: [Plant, Herbivore, Carnivore, Top predator]}
plots:
  - {title: Synchrony alternates down the chain, x: species, y: synchrony}
  - {title: Correlation with the perturbed producer, x: species, y: correlation, colour: patch, where: {other_species: 1, other_patch: 1}}
