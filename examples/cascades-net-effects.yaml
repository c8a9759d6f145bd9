# yaml-language-server: $schema=../docs/study.schema.json
name: Net effects at home and next door
description: >-
  A species' net effect on its own kind next door (patch 2) is positive under dispersal (d), and negative
  under foraging (f) alone. Open a point for every pair of species. After García-Callejas and others (2019), figure 2.
model: {kind: niche-web, species: 15, connectance: 0.2}
landscape: {patches: 10, topology: ring}
dispersal: {rate: $d, reach: {by_niche: 2}}
foraging: {effort: $f, reach: {by_niche: 2}}
sweep:
  d: [0, 0.5]
  f: [0, 0.5]
replicates: 5
outputs: [net_effects]
labels: {d: Dispersal rate d, f: Foraging f}
plots:
  - {title: Net effect of species 8 on its own kind next door, x: f, y: net_effects, colour: d, where: {species: 8, patch: 2, other_species: 8, other_patch: 1}}
  - {title: On every species next door, x: species, y: net_effects, colour: f, facets: [d], where: {patch: 2, other_species: 8, other_patch: 1}}
  - {title: On every species at home, x: species, y: net_effects, colour: f, facets: [d], where: {patch: 1, other_species: 8, other_patch: 1}}
