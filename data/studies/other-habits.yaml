# Populations that played no part in choosing data/right-whale/ensemble.yaml. They were written down once, after that
# choice and before any was fitted. Add to them, but do not tune an ensemble on them.
title: The last year's N in populations that the ensemble was not chosen on
simulator:
  type: jolly-seber
  occasions: 12
  initial: 150
  births: 10
  survival: 0.95
  survival_sd_year: 0.5
  sighting_sd_year: 0.7
  sighting_sd_individual: 1.5
  known_age: 0.9
  known_age_of: entrants
scenarios:
  population:
    restless: {sighting: 0.7, persistence: 0.8, persistence_sd_year: 0.5, heterogeneity_sd_year: 0.3, recovery: 0.1}
    settled: {sighting: 0.85, persistence: 0.98, persistence_sd_year: 0.5, heterogeneity_sd_year: 0.2, recovery: 0.3}
    short-lived:
      survival: 0.88
      births: 20
      sighting: 0.75
      persistence: 0.9
      persistence_sd_year: 1
      heterogeneity_sd_year: 0.3
      recovery: 0.1
models:
  - name: published
    type: birth-integrated
    survival: ~ (1|year)
    sighting: ~ (1|year) + (1|individual)
    year_effects: last-balances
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
seed: 2
estimator: median
variables: ["N[T]"]
series: []
