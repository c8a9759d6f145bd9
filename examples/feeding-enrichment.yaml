# yaml-language-server: $schema=../docs/study.schema.json
name: The paradox of enrichment
description: >-
  A grazer that saturates can invade once the algae's capacity K passes 1. More K then feeds only the grazer, and from
  K = 3 on the pair cycles. The grazer's fluctuations grow toward both thresholds. After Rosenzweig (1971).
model:
  kind: food-web
  interactions: [[-1, -1], [1, 0]] # the grazer has no self-regulation
  growth: [$K, -0.5]
feeding: {handling: 1}
extinctions: allow
noise:
  - {species: 1, sigma: 0.01, z: 1}
sweep:
  K: {from: 0.225, to: 3.975, points: 76}
outputs: [biomass, resilience, cv, persistence]
labels: {K: Carrying capacity K, species: [Alga, Grazer]}
plots:
  - {title: Resilience of the survivors, x: K, y: resilience}
  - {title: Biomass of algae (1) and grazer (2), x: K, y: biomass, colour: species}
  - {title: Variability, x: K, y: cv.species, colour: species, scale: log}
