# Two models of the right whales that err in opposite directions, to be pooled: the first takes animals that moved for
# dead, and the second takes dead ones for moved. Download the inputs as for assessment.yaml.
#   resight select ensemble.yaml --ensemble    the pooled estimate
#   resight retro ensemble.yaml                how its last-year intervals have held; see docs/studies-jolly-seber.md
# Neither model has after(2010): that year was chosen in hindsight.
title: North Atlantic right whales, 1990-2024, by an ensemble
data:
  histories: NARW_JS_inputs_2024.Rdata
  births: Calves_Observed_1990-present.csv
model:
  type: birth-integrated
  survival: ~ age + female:adult + (1|year)
  sighting: ~ female + (1|year) + (1|individual)
  known_age: ~ 1
  augment: 300
candidates:
  - {name: plain}
  - {name: habits-and-carcasses, persistence: ~ 1, heterogeneity: ~ (1|year), recovery: ~ 1}
sampler: {seed: 1}
