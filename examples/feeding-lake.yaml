# yaml-language-server: $schema=../docs/study.schema.json
name: A lake, from masses and abundances
description: >-
  An invented lake whose links get their strengths from its energy budget. Under the same weather the slow pike varies
  most, while a lasting change in the roach, in the middle of the web, moves the others furthest.
model:
  kind: food-web
  links: lake/links.csv
  nodes: lake/nodes.csv # M in g, N per m³
  strength: metabolic
noise:
  - {species: all, sigma: 0.05, z: 1}
outputs: [biomass, cv, keystoneness, fluxes, resilience]
plots:
  - {title: The most variable species, x: species, y: cv.species}
  - {title: The most influential species, x: species, y: keystoneness.relative}
