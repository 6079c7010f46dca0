# What happens when some adults are recorded with a calf that is not theirs, and whether the filter mends it.
# A false calf is seen on one survey only. Results: docs/studies-mother-calf.md.
title: False mother-calf associations
simulator: {type: mother-calf, structure: beluga, occasions: 13, animals: 475, detection: 0.5, surveys: 6}
scenarios:
  false_associations: [0, 0.02, 0.05]
models:
  - {name: all-calves, type: mother-calf}
  - {name: filtered, type: mother-calf, filters: [false-associations: 2]}
sampler: {chains: 2, warmup: 250, draws: 1250}
replicates: 15
seed: 1
estimator: median
variables: [S_N, S_B, S_Y, phi_C, psi_N, psi_B]
