# Only animals born during the study can be aged. The published model ignores that; `known_age` models it.
title: Ages known only for the young, with and without the known_age correction
simulator: {type: jolly-seber, occasions: 10, kappa: 0.3, known_age: 0.6, known_age_of: entrants}
scenarios:
  sighting: [0.5, 0.8]
models:
  - {name: published, type: birth-integrated}
  - {name: corrected, type: birth-integrated, known_age: ~ 1}
replicates: 50
seed: 1
variables: ["N[T]", survival, kappa]
