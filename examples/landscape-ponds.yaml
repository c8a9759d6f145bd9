# yaml-language-server: $schema=../docs/study.schema.json
name: Which pond should be protected?
description: >-
  Ten invented ponds under weather that is alike over about a kilometre. The noise in the largest, Mill, drives the whole
  most. Yet the loss of Fen would unsteady it more: Fen lies apart, and so has weather of its own.
model: {kind: food-chain, levels: 2, ea: 2, ma: 1}
landscape: {patches: ponds/ponds.csv}
dispersal:
  rate: [0.02, 0.3]
  kernel: {scale: [0.3, 1]} # km
  mortality: 0.1 # per km
noise:
  - {species: all, patch: all, sigma: 0.01}
  - {species: 1, patch: all, sigma: 0.02, z: 1, correlation: {scale: 1}}
distance_synchrony: {bins: [0, 0.5, 1, 2, 3, 5]}
outputs: [biomass, cv, patch_loss, blame, distance_synchrony]
labels: {species: [Alga, Grazer], distance: Distance (km)}
plots:
  - {title: The loss of one pond, x: patch, y: patch_loss.cv}
  - {title: Whose noise drives the whole, x: patch, y: blame.total_by_patch}
  - {title: Synchrony against distance, x: distance, y: distance_synchrony.mean, colour: species}
