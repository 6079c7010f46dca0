# Geese that move between three wintering sites, with survival that varies from year to year.
# The histories are simulated: see simulation.yaml. An event is the site, or 0 for not seen.
title: Movement between three sites (simulated data)
data:
  histories: histories.csv
model:
  type: multievent
  states: [A, B, C, dead]
  events: [0, A, B, C]
  transition:
    - name: survival
      rows: #  A    B    C    dead
        A:    [phi, 0,   0,   rest]
        B:    [0,   phi, 0,   rest]
        C:    [0,   0,   phi, rest]
        dead: [0,   0,   0,   1]
    - name: movement
      rows: #  A       B       C       dead
        A:    [rest,   psi_AB, psi_AC, 0]
        B:    [psi_BA, rest,   psi_BC, 0]
        C:    [psi_CA, psi_CB, rest,   0]
        dead: [0,      0,      0,      1]
  observation:
    - name: detection
      rows: #  0     A    B    C
        A:    [rest, p_A, 0,   0]
        B:    [rest, 0,   p_B, 0]
        C:    [rest, 0,   0,   p_C]
        dead: [1,    0,   0,   0]
  parameters:
    phi: ~ (1|year)
    psi_AB: ~ 1
    psi_AC: ~ 1
    psi_BA: ~ 1
    psi_BC: ~ 1
    psi_CA: ~ 1
    psi_CB: ~ 1
    p_A: ~ 1
    p_B: ~ 1
    p_C: ~ 1
  per_unit_time: [phi]
  derived:
    fidelity_A: 1 - psi_AB - psi_AC
sampler: {seed: 1}
