# yaml-language-server: $schema=../docs/study.schema.json
name: Net effects fade along paths
description: >-
  A net effect shrinks steeply with each link in the path between two populations, and with the distance between
  their patches. After García-Callejas and others (2019), figure 4.
model: {kind: niche-web, species: 15, connectance: 0.2}
landscape: {patches: 10, topology: ring}
dispersal: {rate: $d, reach: {by_niche: 2}}
foraging: {effort: $f, reach: {by_niche: 2}}
sweep:
  d: [0, 0.5]
  f: [0, 0.5]
replicates: 30
outputs: [decay]
labels: {d: Dispersal rate d, f: Foraging f}
plots:
  - {title: By path length, x: path_length, y: decay.by_path_length.mean, colour: f, facets: [d], scale: log}
  - {title: By distance, x: distance, y: decay.by_distance.mean, colour: f, facets: [d], scale: log}
