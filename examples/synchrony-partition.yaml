# yaml-language-server: $schema=../docs/study.schema.json
name: Which perturbation is to blame
description: >-
  Herbivore synchrony has a hump at middling dispersal, and the partition traces its fall to the noise on the
  herbivores themselves (sources 2 and 4). After Quévreux, Barbier and Loreau (2021), figure 6.
model: {kind: food-chain, levels: 2, ea: 10, ma: 10}
landscape: {patches: 2}
dispersal: {rate: [$d, 0]}
noise:
  - {species: all, patch: all}
sweep:
  d: {from: 1e-5, to: 1e5, points: 101, scale: log}
outputs: [synchrony, partition]
labels: {d: Dispersal rate d, species: [Prey, Predator]}
plots:
  - {title: Synchrony under all sources, x: d, y: synchrony, colour: species}
  - {title: Correlation under one source, x: d, y: partition.rho, colour: species, facets: [source]}
  - {title: How much of it is transmitted, x: d, y: partition.m2, colour: species, facets: [source]}
  - {title: How much variance the source causes, x: d, y: partition.m3, colour: species, facets: [source]}
