# yaml-language-server: $schema=../docs/study.schema.json
name: One food chain, perturbed from below or from above
description: >-
  Noise on the producer correlates neighbouring levels, and noise on the top predator anticorrelates them. After
  Quévreux, Barbier and Loreau (2021), figure 2. In one scenario the top predator is so rare that its noise draws a
  warning; correlations do not depend on sigma.
model: {kind: food-chain, levels: 4, ea: $ea, ma: $ma}
noise:
  - {species: $perturbed}
sweep:
  perturbed: [1, 4]
  ea: [0.1, 1, 10]
  ma: [0.1, 1, 10]
outputs: [biomass, correlation]
labels: {perturbed: Perturbed level, ea: εa, species: [Plant, Herbivore, Carnivore, Top predator]}
plots:
  - {title: "Correlation with the producer, which is perturbed", x: species, y: correlation, colour: ma, facets: [ea], where: {perturbed: 1, other_species: 1}}
  - {title: "Correlation with the top predator, which is perturbed", x: species, y: correlation, colour: ma, facets: [ea], where: {perturbed: 4, other_species: 4}}
  - {title: Biomass by trophic level, x: species, y: biomass, colour: ma, facets: [ea], scale: log}
