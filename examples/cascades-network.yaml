# yaml-language-server: $schema=../docs/study.schema.json
name: Net effects link everything
description: >-
  With any movement, every population affects every other, and net effects are less confined to patches than direct
  ones. After García-Callejas and others (2019), figure 3.
model: {kind: niche-web, species: 15, connectance: 0.2}
landscape: {patches: 10, topology: ring}
dispersal: {rate: $d, reach: {by_niche: 2}}
foraging: {effort: $f, reach: {by_niche: 2}}
sweep:
  d: [0, 0.5]
  f: [0, 0.5]
replicates: 30
outputs: [network]
labels: {d: Dispersal rate d, f: Foraging f}
plots:
  - {title: Connectance between patches of direct effects, x: f, y: network.direct.connectance_between, colour: d}
  - {title: Connectance between patches of net effects, x: f, y: network.net.connectance_between, colour: d}
  - {title: Modularity of direct effects, x: f, y: network.direct.modularity, colour: d}
  - {title: Modularity of net effects, x: f, y: network.net.modularity, colour: d}
