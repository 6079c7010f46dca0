# Simulated seals: dated sightings, a catalogue, and a covariate of the years.
title: Simulated seals, from dated sightings
data:
  sightings: {file: sightings.csv, year_start: 1 December}
  catalog: catalog.csv
  years: years.csv
model:
  type: jolly-seber
  survival: ~ 1
  sighting: ~ 1
