# Does the flat prior on the initial shares cause the biases of himes-boor-2023.yaml? This refits its four corner
# scenarios with a prior under which about 83% of adults are non-breeders when first seen.
# Results: docs/studies-mother-calf.md.
title: The mother-calf model with a prior on the initial shares
simulator: {type: mother-calf, structure: beluga, occasions: 13, first_share: 0.0769}
scenarios:
  animals: [250, 1000]
  detection: [0.25, 0.75]
models:
  - name: initial-prior
    type: mother-calf
    priors:
      initial: dirichlet(60, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1)
      psi_B: uniform(0, 0.5)
      psi_N: uniform(0, psi_B)
sampler: {chains: 2, warmup: 250, draws: 1250}
replicates: 50
seed: 1
estimator: median
