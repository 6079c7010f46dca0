# Linden's settings with no known ages, when every animal first seen in the last year is left out of the data.
title: Leaving out the last year's newcomers
simulator: {type: jolly-seber, kappa: 0.3, hide_new_in_last_year: true}
scenarios:
  known_age: [0]
models:
  - {type: birth-integrated, augment: 200}
replicates: 100
seed: 1
variables: ["N[T]", "entries[T]", kappa]
