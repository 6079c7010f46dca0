# The simulation study of Linden (2025), Ecology and Evolution 15:e71035: 600 data sets, each fitted by both models.
title: Linden (2025), delayed marking and the last year's estimate
simulator:
  type: jolly-seber
  occasions: 20
  initial: 250
  births: 15
  survival: 0.95
  sighting: 0.8
  known_age_of: all
scenarios:
  known_age: [0, 0.6]
  kappa: [0.1, 0.3, 0.5]
models:
  - {type: jolly-seber, augment: 200}
  - {type: birth-integrated, augment: 200}
replicates: 100
seed: 1
estimator: mean
variables: ["N[T]", "entries[T]", kappa, survival, sighting]
series: [N, entries]
