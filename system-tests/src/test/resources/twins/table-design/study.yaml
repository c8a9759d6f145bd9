name: A table crossed with a grid
model: {kind: food-chain, levels: $levels, ea: $ea, ma: $ma}
noise: [{species: 1}]
design: {table: runs.csv}
sweep:
  ea: [9]
  ma: [0.5, 2]
outputs: [biomass, cv.total]
