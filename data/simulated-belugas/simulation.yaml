# Makes histories.csv and truth.csv: resight simulate simulation.yaml --out DIR
# The rates are those of the simulation study of Himes Boor et al. (2023).
simulator:
  type: mother-calf
  structure: beluga
  animals: 475
  occasions: 13
  detection: 0.5
seed: 1
