# Survival rises from 0.80 for calves to 0.96 for adults, and one model takes every animal of unknown age as adult.
title: Unknown ages, as adult and as latent
simulator: {type: jolly-seber, occasions: 10, kappa: 0.3, births: 30, survival: 0.8, survival_age: 0.35}
scenarios:
  known_age: [0.3, 0.6, 1]
models:
  - {name: adult, type: birth-integrated, survival: ~ age}
  - {name: latent, type: birth-integrated, survival: ~ age, unknown_ages: latent}
replicates: 50
seed: 1
variables: ["N[T]", survival.intercept, survival.age, kappa]
