# A population whose animals change how easily they are seen, in some years many at once.
# The ensembles are those of data/right-whale/sharp-ensemble.yaml and ensemble.yaml.
title: The last year's N when habits shift
simulator:
  type: jolly-seber
  occasions: 12
  initial: 150
  births: 10
  survival_sd_year: 0.4
  sighting_sd_year: 0.9
  sighting_sd_individual: 2
  heterogeneity_sd_year: 0.4
  persistence: 0.93
  persistence_sd_year: 1.5
  recovery: 0.2
  known_age: 0.9
  known_age_of: entrants
scenarios:
  population:
    # The rates that the sharp ensemble's members find in the right whales.
    like-the-whales:
      survival: 0.965
      survival_sd_year: 0.6
      sighting: 0.92
      sighting_sd_year: 1.4
      sighting_sd_individual: 2.4
      persistence: 0.95
      recovery: 0.18
    harder-to-see: {sighting: 0.8}
    few-deaths-found: {sighting: 0.8, recovery: 0.03}
models:
  - name: published
    type: birth-integrated
    survival: ~ (1|year)
    sighting: ~ (1|year) + (1|individual)
    year_effects: last-balances
  - name: sharp
    type: ensemble
    members:
      - name: carcasses
        type: birth-integrated
        survival: ~ (1|year)
        sighting: ~ (1|year) + (1|individual)
        known_age: ~ 1
        recovery: ~ 1
      - name: habits
        type: birth-integrated
        survival: ~ (1|year)
        sighting: ~ (1|year) + (1|individual)
        known_age: ~ 1
        persistence: ~ 1
        heterogeneity: ~ (1|year)
  - name: ensemble
    type: ensemble
    members:
      - name: plain
        type: birth-integrated
        survival: ~ (1|year)
        sighting: ~ (1|year) + (1|individual)
        known_age: ~ 1
      - name: habits-and-carcasses
        type: birth-integrated
        survival: ~ (1|year)
        sighting: ~ (1|year) + (1|individual)
        known_age: ~ 1
        persistence: ~ 1
        heterogeneity: ~ (1|year)
        recovery: ~ 1
# Short chains, for time. They miss the limits of convergence, which blurs each interval a little.
sampler: {chains: 2, warmup: 250, draws: 500}
replicates: 200
seed: 1
estimator: median
variables: ["N[T]"]
series: []
