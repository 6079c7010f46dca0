# Writes posterior-values.csv, the values of R's posterior (1.4.0) that SummariesTest expects:
#   Rscript posterior-values.R > posterior-values.csv
# The chains come from the Lehmer generator below, which the test repeats exactly.
suppressMessages(library(posterior))

chains_of <- function(seed, chains, length, memory, shift, spread, grid) {
  state <- seed
  uniform <- function() {
    state <<- (state * 48271) %% 2147483647
    state / 2147483647
  }
  x <- matrix(0, length, chains)
  for (chain in seq_len(chains)) {
    level <- 0
    for (i in seq_len(length)) {
      level <- memory * level + (uniform() - uniform())
      value <- level * (1 + spread * (chain - 1)) + shift * (chain - 1)
      x[i, chain] <- if (grid > 0) floor(value / grid + 0.5) else value
    }
  }
  x
}

cases <- read.csv(strip.white = TRUE, text = "
case, chains, length, memory, shift, spread, grid
independent, 4, 1000, 0, 0, 0, 0
correlated, 4, 1000, 0.8, 0, 0, 0
very slow, 4, 1000, 0.995, 0, 0, 0
anticorrelated, 4, 1000, -0.4, 0, 0, 0
capped, 4, 500, -0.9, 0, 0, 0
odd length, 3, 333, 0.5, 0, 0, 0
one chain, 1, 1001, 0.6, 0, 0, 0
shifted chains, 4, 400, 0.3, 0.3, 0, 0
scaled chains, 4, 400, 0.3, 0, 1, 0
ties, 4, 1000, 0.5, 0, 0, 0.25
ties and odd length, 2, 251, 0.5, 0.1, 0, 0.5
nearly constant, 4, 1000, 0, 0, 0, 1.8
constant, 4, 100, 0, 0, 0, 10
short, 4, 13, 0.2, 0, 0, 0
shorter, 4, 7, 0.2, 0, 0, 0
too short for an ESS, 4, 4, 0.2, 0, 0, 0")
cases$seed <- 1000003 * seq_len(nrow(cases))

values <- t(sapply(seq_len(nrow(cases)), function(i) {
  x <- do.call(chains_of, cases[i, -1])
  suppressWarnings(c(mean = mean(x), sd = sd(x), quantile2(x, c(0.025, 0.5, 0.975)),
                     rhat = rhat(x), ess_bulk = ess_bulk(x), ess_tail = ess_tail(x), mcse_mean = mcse_mean(x)))
}))
write.csv(cbind(cases, signif(values, 12)), row.names = FALSE, quote = FALSE, na = "NaN")
