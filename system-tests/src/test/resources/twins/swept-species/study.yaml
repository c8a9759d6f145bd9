model: {kind: food-web, links: {file: links.csv, skip: [$gone]}}
sweep:
  gone: [Snail, Shrimp]
outputs: [biomass]
