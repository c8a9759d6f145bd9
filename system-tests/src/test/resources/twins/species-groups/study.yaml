model: {kind: food-web, links: links.csv, nodes: nodes.csv, strength: metabolic}
outputs: [biomass, fluxes]
