# yaml-language-server: $schema=../docs/study.schema.json
name: Where both prey persist
description: >-
  Under strong top-down control the prey of both patches coexist only near the diagonal, where supply (omega)
  matches interaction strength (gamma). After Quévreux, Haegeman and Loreau (2022), figure S2-3.
model: {kind: food-chain, levels: 2, ea: 1, ma: $ma}
landscape: {patches: 2, gamma: [$gamma, 1], omega: [$omega, 1]}
dispersal: {rate: [0, 1e6]}
sweep:
  ma: [0.1, 1, 10]
  omega: {from: 1, to: 10, points: 46}
  gamma: {from: 1, to: 10, points: 46}
outputs: [biomass]
labels: {omega: Productivity ratio ω, gamma: Asymmetry γ, species: [Prey, Predator]}
plots:
  - {title: Prey biomass, x: gamma, y: omega, colour: biomass, facets: [patch, ma], where: {species: 1}, scale: log}
