# yaml-language-server: $schema=../docs/study.schema.json
name: Who survives in niche webs
description: >-
  With type II feeding (Hill exponent 1) most of these bioenergetic webs cycle, and lose four species in ten. A
  sigmoid response saves most of those, but only where predators are no smaller than their prey.
model: {kind: bioenergetic, species: 15, connectance: 0.15, mass_ratio: $mass_ratio}
feeding: {hill: $hill}
extinctions: allow
sweep:
  hill: [1, 1.2, 2]
  mass_ratio: {from: 0.1, to: 100, points: 4, scale: log}
replicates: 12
outputs: [persistence, biomass, resilience]
labels: {hill: Hill exponent, mass_ratio: Body-mass ratio}
plots:
  - {title: Persistence against the mass ratio, x: mass_ratio, y: persistence.species, colour: hill}
  - {title: Persistence against the Hill exponent, x: hill, y: persistence.species, colour: mass_ratio}
