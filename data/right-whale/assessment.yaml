# NOAA's assessment of North Atlantic right whales through 2024. The two input files are not part of Resight:
# download them into this folder from https://github.com/NEFSC/PSD-NARW_popsize (see docs/jolly-seber.md).
title: North Atlantic right whales, 1990-2024
data:
  histories: NARW_JS_inputs_2024.Rdata
  births: Calves_Observed_1990-present.csv
model:
  type: birth-integrated
  survival: ~ age + female:adult + after(2010) + (1|year)
  sighting: ~ female + (1|year) + (1|individual)
  year_effects: last-balances # as in NOAA's code
  augment: 300
  # unseen_entries_from: 2019 # reproduces NOAA's table of the earlier years, which the exact posterior does not
sampler: {seed: 1}
