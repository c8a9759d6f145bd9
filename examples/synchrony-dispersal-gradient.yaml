# yaml-language-server: $schema=../docs/study.schema.json
name: For whom does dispersal matter
description: >-
  As dispersal rises it takes over the rarest species first (M1), and each takeover flips the synchrony of the
  levels below. After Quévreux, Barbier and Loreau (2021), figure 4.
model: {kind: food-chain, levels: 4, ea: 0.1, ma: 10}
landscape: {patches: 2}
dispersal: {rate: $d}
noise:
  - {species: 1, patch: 1}
sweep:
  d: {from: 1e-5, to: 1e5, points: 101, scale: log}
outputs: [synchrony, m1, correlation, biomass]
labels: {d: Dispersal rate d, species: [Plant, Herbivore, Carnivore, Top predator]}
plots:
  - {title: Synchrony between the patches, x: d, y: synchrony, colour: species}
  - {title: Share of dispersal in turnover, x: d, y: m1, colour: species, where: {patch: 1}}
