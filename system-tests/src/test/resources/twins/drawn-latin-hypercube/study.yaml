name: Drawn by latin-hypercube
model: {kind: food-chain, levels: 2, ea: $ea, ma: $ma}
design: {kind: latin-hypercube, points: 4}
seed: 3
sweep:
  ea: {from: 0.1, to: 10, scale: log}
  ma: [0.5, 1, 2]
outputs: [biomass]
