name: A million drawn food chains
model: {kind: food-chain, levels: 4, ea: $ea, ma: $ma, r: $r}
landscape: {patches: 2, omega: [$productivity, 1]}
dispersal: {rate: $d}
noise:
  - {species: 1, patch: 1, sigma: $sigma}
design: {kind: sobol, points: 1048576}
sweep:
  ea: {from: 0.1, to: 10, scale: log}
  ma: {from: 0.1, to: 10, scale: log}
  d: {from: 1e-3, to: 1e3, scale: log}
  productivity: {from: 1, to: 3}
  r: {from: 0, to: 0.3}
  sigma: {from: 1e-4, to: 1e-2, scale: log}
outputs: [biomass, synchrony, cv]
