name: The default outputs, over a range that passes through zero
model: {kind: food-chain, levels: 2, ea: 2, ma: 1}
landscape: {patches: 2, omega: [1.5, 1]}
dispersal: {rate: 0.3}
noise:
  - {species: 1, patch: 1, z: $z}
sweep:
  z: {from: -0.1, to: 0.3, points: 5}
