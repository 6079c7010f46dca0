# SIMULATED DATA: these are no real whales. The files beside this one come from
#   resight simulate data/simulated-whales/simulation.yaml --out DIR
# The rates are near those that NOAA estimates for North Atlantic right whales.
title: Simulated whales, 1990-2024
seed: 1
simulator:
  type: jolly-seber
  first_year: 1990
  occasions: 35
  initial: 295
  # A mean for each year: few calves in the 1990s, many in the 2000s, and few again after 2011.
  births: [12, 12, 12, 11, 11, 11, 11, 11, 10, 10, 12, 21, 22, 22, 22, 22, 22, 22, 22, 22, 20, 18, 14, 13, 12, 11, 10, 8, 6, 8, 10, 14, 14, 14, 15]
  known_losses: 0.05
  kappa: 0.03
  survival: 0.975
  survival_age: 0.12
  survival_adult_female: -0.35
  survival_change: -0.9
  change_after: 2010
  survival_sd_year: 0.4
  sighting: 0.9
  sighting_female: -0.28
  sighting_sd_year: 1
  sighting_sd_individual: 1.4
  pi_female: 0.47
  known_sex: 0.93
  known_age: 0.65
  recovery: 0.18
  calving: 0.1
