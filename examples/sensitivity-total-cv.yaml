# yaml-language-server: $schema=../docs/study.schema.json
name: What makes total biomass vary
description: >-
  Six parameters are drawn together for a chain of three levels in two unlike patches. The summary ranks them by their
  effect on the CV of total biomass.
model: {kind: food-chain, levels: 3, ea: $ea, ma: $ma}
landscape: {patches: 2, omega: [$productivity, 1]}
dispersal: {rate: $d}
noise:
  - {species: 1, patch: all, correlation: $weather, timescale: $timescale}
design: {kind: sensitivity, points: 2048}
sweep:
  ea: {from: 0.1, to: 10, scale: log}
  ma: {from: 0.1, to: 10, scale: log}
  d: {from: 0.01, to: 100, scale: log}
  productivity: {from: 1, to: 3}
  weather: {from: 0, to: 1}
  timescale: {from: 0.1, to: 10, scale: log}
outputs: [cv.total]
labels:
  ea: Gain from prey εa
  ma: Loss to predators ma
  d: Dispersal rate d
  productivity: Productivity of patch 1
  weather: Correlation of the weather
  timescale: Timescale of the noise
  species: [Plant, Herbivore, Carnivore]
plots:
  - {title: Total CV by the predator's effect on its prey, x: ma, y: cv.total}
  - {title: Total CV by the timescale of the noise, x: timescale, y: cv.total}
  - {title: Total CV by dispersal, x: d, y: cv.total}
