model: {kind: food-chain, levels: 2, ea: 2, ma: 1}
landscape: {patches: reaches.csv}
dispersal: {rate: 0.2, mortality: 0.02}
noise:
  - {species: 1, patch: all, correlation: {scale: 5}, timescale: 2}
outputs: [biomass, distance_synchrony, spectrum.total]
