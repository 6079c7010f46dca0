# Why the mother-calf model fails when detection is low: the hardest data sets of himes-boor-2023.yaml, fitted with a
# prior under which about 83% of adults are non-breeders when first seen. Results: docs/studies-mother-calf.md.
title: The mother-calf model at low detection, with a prior on the initial shares
simulator: {type: mother-calf, structure: beluga, occasions: 13}
scenarios:
  animals: [250, 475, 1000]
  detection: [0.25]
models:
  - name: initial-prior
    type: mother-calf
    priors:
      initial: dirichlet(60, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1)
sampler: {chains: 2, warmup: 250, draws: 1250}
replicates: 10
seed: 1
estimator: median
