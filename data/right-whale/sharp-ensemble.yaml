# Two models of the right whales that go wrong in different years. Pooled, they give intervals half as wide as
# ensemble.yaml's, which hold too seldom in simulations. Use it as that file is used; see docs/studies-jolly-seber.md.
title: North Atlantic right whales, 1990-2024, by a sharper ensemble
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
  - {name: carcasses, recovery: ~ 1}
  - {name: habits, persistence: ~ 1, heterogeneity: ~ (1|year)}
sampler: {seed: 1}
