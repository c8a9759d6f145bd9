# yaml-language-server: $schema=../docs/study.schema.json
name: Dispersal against the Moran effect, by timescale
description: >-
  Two populations share their slow weather, and have fast noise of their own. Without dispersal they are in step only at
  low frequencies. Dispersal adds synchrony up to a frequency of about its rate over π, and leaves the fastest
  fluctuations apart. One correlation over all timescales cannot tell the two causes from each other.
model: {kind: food-web, interactions: [[-1]]}
landscape: {patches: 2}
dispersal: {rate: $d}
noise:
  - {species: 1, patch: all, z: 1, sigma: 0.03, correlation: $weather, timescale: 20}
  - {species: 1, patch: all, z: 1, sigma: 0.01}
spectrum: {frequencies: {from: 1e-3, to: 100, points: 51, scale: log}}
sweep:
  weather: [0, 0.9]
  d: [0, 0.3, 3, 30]
outputs: [synchrony, spectrum]
labels: {weather: Correlation of the weather, d: Dispersal rate d}
plots:
  - {title: Synchrony by timescale, x: frequency, y: spectrum.synchrony, colour: d, facets: [weather]}
  - {title: Synchrony over all timescales, x: d, y: synchrony, colour: weather}
