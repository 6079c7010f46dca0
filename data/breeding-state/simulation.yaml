# Makes histories.csv and truth.csv: resight simulate simulation.yaml --out DIR
simulator:
  type: multievent
  animals: 800
  occasions: 10
  first_year: 2014
  states: [breeder, nonbreeder, dead]
  events: [0, 1, 2, 3]
  initial: [pi, rest, 0]
  transition:
    - rows: {breeder: [phi_B, 0, rest], nonbreeder: [0, phi_N, rest], dead: dead}
    - rows: {breeder: [rest, psi_BN, 0], nonbreeder: [psi_NB, rest, 0], dead: dead}
  observation:
    - rows: {breeder: [p_B, 0, rest], nonbreeder: [0, p_N, rest], dead: dead}
    - rows: {breeder: [0, delta_B, 0, rest], nonbreeder: [0, 0, delta_N, rest], dead: 0}
  values: {pi: 0.7, phi_B: 0.9, phi_N: 0.8, psi_BN: 0.15, psi_NB: 0.3, p_B: 0.75, p_N: 0.6, delta_B: 0.8, delta_N: 0.7}
seed: 1
