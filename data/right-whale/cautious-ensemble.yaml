# Two models of the right whales that err in opposite directions: the first takes animals that moved for dead, and the
# second takes dead ones for moved. Pooled, they give intervals twice as wide as ensemble.yaml's, which hold more often.
# Use it as that file is used; see docs/studies-jolly-seber.md.
title: North Atlantic right whales, 1990-2024, by a cautious ensemble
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
