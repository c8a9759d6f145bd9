# yaml-language-server: $schema=../docs/study.schema.json
name: A branching river
description: >-
  Algae drift down an invented river, and their grazers may also swim up it. While all movement is downstream, a brook
  is in step only with the reaches below it. Grazers that swim up link it to its neighbour, and crowd the small brooks.
model: {kind: food-chain, levels: 2, ea: 2, ma: 1}
landscape: {patches: river/reaches.csv}
dispersal:
  rate: [0.2, 0.3]
  upstream: [0, $upstream]
  split: false # going up comes on top of the drift
  mortality: 0.02 # per km
noise:
  - {species: 1, patch: all, sigma: 0.02, z: 1}
pair_synchrony:
  pairs: [[Moor Beck, North Fork], [Moor Beck, Crag Gill], [Moor Beck, Ash Brook]]
sweep:
  upstream: {from: 0, to: 0.3, points: 16}
outputs: [biomass, pair_synchrony, blame.total_by_patch]
labels: {upstream: Upstream rate of the grazer, species: [Alga, Grazer]}
plots:
  - {title: Whose noise drives the whole, x: patch, y: blame.total_by_patch}
  - {title: Grazers along the river, x: upstream, y: biomass, colour: patch, where: {species: 2}}
  - {title: Synchrony between reaches, x: upstream, y: pair_synchrony, colour: pair, facets: [species]}
