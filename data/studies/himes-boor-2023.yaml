# The simulation study of Himes Boor et al. (2023): 9 scenarios of 50 data sets, 450 fits.
# The simulator's default rates are the paper's. The even spread of first sightings and the two priors are those of the
# authors' simulation script. Results: docs/studies-mother-calf.md.
title: The mother-calf model under the simulation study of Himes Boor et al. (2023)
simulator: {type: mother-calf, structure: beluga, occasions: 13, first_share: 0.0769}
scenarios:
  animals: [250, 475, 1000]
  detection: [0.25, 0.5, 0.75]
models:
  - type: mother-calf
    priors:
      psi_B: uniform(0, 0.5)
      psi_N: uniform(0, psi_B)
sampler: {chains: 2, warmup: 250, draws: 1250}
replicates: 50
seed: 1
estimator: median
