# The simulation study of Himes Boor et al. (2023): 9 scenarios of 50 data sets, 450 fits.
# The simulator's default rates are the paper's. A third of the adults are first seen in the first year and the others
# evenly after, which is our choice. Results: docs/studies-mother-calf.md.
title: The mother-calf model under the simulation study of Himes Boor et al. (2023)
simulator: {type: mother-calf, structure: beluga, occasions: 13}
scenarios:
  animals: [250, 475, 1000]
  detection: [0.25, 0.5, 0.75]
sampler: {chains: 2, warmup: 250, draws: 1250}
replicates: 50
seed: 1
estimator: median
