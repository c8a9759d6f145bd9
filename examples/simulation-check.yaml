# yaml-language-server: $schema=../docs/study.schema.json
name: Does the linear theory hold
description: >-
  The correlations of the nonlinear stochastic model follow those of the Lyapunov equation. After Quévreux,
  Barbier and Loreau (2021), whose model this simulates.
model: {kind: food-chain, levels: 2, ea: 1, ma: 1}
landscape: {patches: 2}
dispersal: {rate: [0, $d]}
noise:
  - {species: 1, patch: 1, sigma: 0.01}
simulation: {runs: 10, duration: 300}
sweep:
  d: {from: 0.01, to: 100, points: 9, scale: log}
outputs: [correlation, simulation]
labels: {d: Dispersal rate d, species: [Prey, Predator]}
plots:
  - {title: Simulated correlation with the perturbed prey, x: d, y: simulation.correlation, colour: species, where: {patch: 2, other_species: 1, other_patch: 1}}
  - {title: The same in theory, x: d, y: correlation, colour: species, where: {patch: 2, other_species: 1, other_patch: 1}}
  - {title: One run, x: time, y: simulation.biomass, colour: patch, facets: [species], where: {d: 1}}
