name: The survivors of 1,000 bioenergetic niche webs
model: {kind: bioenergetic, species: 30, connectance: 0.15}
extinctions: allow
noise: [{species: all, z: 1}]
replicates: 1000
outputs: [biomass, persistence, resilience, cv]
