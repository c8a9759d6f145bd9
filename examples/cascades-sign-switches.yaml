# yaml-language-server: $schema=../docs/study.schema.json
name: When net effects oppose direct ones
description: >-
  Between patches, dispersal (d) almost never switches the sign of an effect, and foraging (f) does so far more often.
  After García-Callejas and others (2019), table 1.
model: {kind: niche-web, species: 15, connectance: 0.2}
landscape: {patches: 10, topology: ring}
dispersal: {rate: $d, reach: {by_niche: 2}}
foraging: {effort: $f, reach: {by_niche: 2}}
sweep:
  d: [0, 0.5]
  f: [0, 0.5]
replicates: 100
outputs: [sign_rates, sign_switches]
labels: {d: Dispersal rate d, f: Foraging f}
plots:
  - {title: "Between patches, + to −", x: f, y: sign_rates.between.positive_to_negative, colour: d}
  - {title: "Between patches, − to +", x: f, y: sign_rates.between.negative_to_positive, colour: d}
  - {title: "Within patches, + to −", x: f, y: sign_rates.within.positive_to_negative, colour: d}
  - {title: "Within patches, − to +", x: f, y: sign_rates.within.negative_to_positive, colour: d}
