# The model of Pace, Corkeron & Kraus (2017) on NOAA's 2024 inputs, peeled back to their last year.
# Their own catalogue of 2016 is not public. Download the input as for assessment.yaml.
title: North Atlantic right whales, 1990-2015, after Pace et al.
data:
  histories: NARW_JS_inputs_2024.Rdata
filters:
  - through: 2015
model:
  type: jolly-seber
  survival: ~ age + female:adult + (1|year)
  sighting: ~ 0 + sex + year + (1|individual)
  priors:
    intercepts: uniform(-10, 10)
    coefficients: uniform(-10, 10)
  augment: 200
sampler: {seed: 1}
