# Seabirds that breed or skip a year, and whose state often cannot be told when they are seen.
# The histories are simulated: see simulation.yaml. Events: 0 not seen, 1 seen breeding, 2 seen not breeding,
# 3 seen in an unknown state.
title: Uncertain breeding state (simulated data)
data:
  histories: histories.csv
model:
  type: multievent
  states: [breeder, nonbreeder, dead]
  events: [0, 1, 2, 3]
  initial: {breeder: pi, nonbreeder: rest}
  transition:
    - name: survival
      rows:
        breeder: {breeder: phi_B, dead: rest}
        nonbreeder: {nonbreeder: phi_N, dead: rest}
        dead: dead
    - name: breeding
      rows:
        breeder: {nonbreeder: psi_BN, breeder: rest}
        nonbreeder: {breeder: psi_NB, nonbreeder: rest}
        dead: dead
  observation:
    - name: detection
      rows:
        breeder: {breeder: p_B, missed: rest}
        nonbreeder: {nonbreeder: p_N, missed: rest}
        dead: missed
    - name: telling the state
      rows:
        breeder: {1: delta_B, 3: rest}
        nonbreeder: {2: delta_N, 3: rest}
        missed: 0
  parameters:
    pi: ~ 1
    phi_B: ~ 1
    phi_N: ~ 1
    psi_BN: ~ 1
    psi_NB: ~ 1
    p_B: ~ 1
    p_N: ~ 1
    delta_B: ~ 1
    delta_N: ~ 1
  per_unit_time: [phi_B, phi_N]
sampler: {seed: 1}
