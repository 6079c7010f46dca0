# Some deaths are found. The published model takes them as known states; `recovery` models the finding.
title: Found deaths, with and without the recovery correction
simulator: {type: jolly-seber, occasions: 10, survival: 0.9, kappa: 0.3, births: 30}
scenarios:
  sighting: [0.3, 0.8]
  recovery: [0.2, 0.5]
models:
  - {name: published, type: birth-integrated}
  - {name: corrected, type: birth-integrated, recovery: ~ 1}
replicates: 50
seed: 1
variables: ["N[T]", survival, kappa]
