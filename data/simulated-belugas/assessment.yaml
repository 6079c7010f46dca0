# Known adult belugas and the calves seen with them. The histories are simulated: see simulation.yaml.
# Events: 0 not seen, 1 seen alone, or the label of each calf, such as J1+ or J2+ J0.
title: Belugas and their calves (simulated data)
data:
  histories: histories.csv
model:
  type: mother-calf
  structure: beluga
sampler: {seed: 1}
