# Survival rises from 0.80 for calves to 0.96 for adults, and the model takes every animal of unknown age as adult.
title: Treating unknown ages as adult
simulator: {type: jolly-seber, occasions: 10, kappa: 0.3, births: 30, survival: 0.8, survival_age: 0.35}
scenarios:
  known_age: [0.3, 0.6, 1]
models:
  - {type: birth-integrated, survival: ~ age}
replicates: 50
seed: 1
variables: ["N[T]", survival.intercept, survival.age, kappa]
