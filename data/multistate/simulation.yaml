# Makes histories.csv and truth.csv: resight simulate simulation.yaml --out DIR
simulator:
  type: multievent
  animals: 900
  occasions: 8
  first_year: 2016
  states: [A, B, C, dead]
  events: [0, A, B, C]
  transition:
    - rows: {A: [phi, 0, 0, rest], B: [0, phi, 0, rest], C: [0, 0, phi, rest], dead: dead}
    - rows: {A: [rest, psi_AB, psi_AC, 0], B: [psi_BA, rest, psi_BC, 0], C: [psi_CA, psi_CB, rest, 0], dead: dead}
  observation:
    - rows: {A: [rest, p_A, 0, 0], B: [rest, 0, p_B, 0], C: [rest, 0, 0, p_C], dead: 0}
  values:
    phi: 0.8
    psi_AB: 0.2
    psi_AC: 0.05
    psi_BA: 0.1
    psi_BC: 0.1
    psi_CA: 0.05
    psi_CB: 0.3
    p_A: 0.7
    p_B: 0.5
    p_C: 0.4
  year_sd: {phi: 0.5}
seed: 1
