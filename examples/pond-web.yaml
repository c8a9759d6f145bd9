# yaml-language-server: $schema=../docs/study.schema.json
name: Four ponds, from data files
description: >-
  The more the perch swim between these invented ponds, the more they fall into step, while the species that stay
  put hardly do.
model: {kind: food-web, links: pond/links.csv, nodes: pond/nodes.csv}
landscape: {patches: 4, links: pond/channels.csv}
dispersal:
  rate: {Perch: $d}
noise:
  - {species: [Green algae, Diatoms], patch: all, z: 1}
sweep:
  d: {from: 1e-3, to: 1e3, points: 61, scale: log}
outputs: [synchrony, cv, biomass, correlation]
labels: {d: Dispersal rate d}
plots:
  - {title: Synchrony between the ponds, x: d, y: synchrony, colour: species}
  - {title: Variability of each species, x: d, y: cv.species, colour: species, scale: log}
