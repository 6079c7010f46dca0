# Do chains that sample the states, as JAGS and NIMBLE do, remember where they started? See docs/studies-mother-calf.md.
# Usage, from the project's root: Rscript data/studies/latent-states.R ANIMALS DETECTION DATA_SETS ITERATIONS
#
# It simulates belugas and fits each data set three times: with such a chain started at the true states, with one
# started with every non-breeder made a breeder, and with Resight. To save time, detection and the labels' probabilities
# are held at the truth in all three. Needs Rcpp.
arguments <- as.numeric(commandArgs(TRUE))
animals <- arguments[1]
detection <- arguments[2]
data_sets <- arguments[3]
iterations <- arguments[4]
years <- 13

rates <- list(S_N = .93, S_B = .96, S_Y = .96, phi_C = .51, psi_N = .07, psi_B = .28)
initial <- c(.842, .003, .061, .041, .008, .005, .006, .005, .009, .004, .004, .006, .006)
held <- list(
  p_N = detection, p_Bn = detection, p_Bc = detection, delta_Y = detection, delta_C = detection, gamma = .93,
  alpha_Y = .5, alpha_C = .05, kappa_Y = .98, kappa_C = .71, omega_A = .96, omega_B = .67, eta = .03
)

# The ages of each living state's calves, oldest first. State 1 is the non-breeder, 2 the lone breeder, 14 the dead.
calves <- list(NULL, NULL, 0, 1, 2, c(2, 0), 3, c(3, 0), c(3, 1), 4, c(4, 0), c(4, 1), c(4, 2))
state_with <- function(ages) 1 + match(toString(ages), sapply(calves[-1], toString))

# The transitions, as sums that both R and C++ can read.
moves <- matrix("0", 14, 14)
add <- function(from, to, ...) moves[from, to] <<- paste(moves[from, to], "+", paste(c(...), collapse = " * "))
add(1, 1, "S_N", "(1 - psi_N)")
add(1, 3, "S_N", "psi_N")
add(1, 14, "(1 - S_N)")
add(14, 14, "1")
for (from in 2:13) {
  add(from, 14, "(1 - S_B)")
  ages <- if (from == 13) 2 else calves[[from]] # in the last state, the older calf leaves for certain
  stays <- ifelse(ages < 2, "S_Y", "phi_C")
  for (outcome in seq_len(2^length(ages))) {
    kept <- bitwAnd(outcome - 1, 2^(seq_along(ages) - 1)) > 0
    chance <- c("S_B", ifelse(kept, stays, sprintf("(1 - %s)", stays)))
    older <- pmin(ages[kept] + 1, 4)
    if (0 %in% ages || length(older) == 2) {
      add(from, state_with(older), chance)
    } else {
      add(from, state_with(older), chance, "(1 - psi_B)")
      add(from, state_with(c(older, 0)), chance, "psi_B")
    }
  }
}
transition <- apply(moves, 1:2, function(sum) eval(str2lang(sum), rates))

label <- with(held, {
  vague <- gamma * (1 - alpha_C)
  row <- function(...) c(..., Unk = 1 - gamma)
  list(
    row(J0 = gamma * alpha_Y, `J1-` = gamma * (1 - alpha_Y) * kappa_Y, `J2-` = gamma * (1 - alpha_Y) * (1 - kappa_Y)),
    row(J1 = gamma * alpha_C, vague * c(`J1-` = omega_A * eta, `J1+` = omega_A * (1 - eta), `J2-` = 1 - omega_A)),
    row(J2 = gamma * alpha_C, vague * c(`J2-` = omega_A * eta, `J2+` = omega_A * (1 - eta), `J1+` = 1 - omega_A)),
    row(J3 = gamma * alpha_C, vague * c(`J3+` = omega_B, (1 - omega_B) * c(`J2+` = kappa_C, `J1+` = 1 - kappa_C))),
    row(J4 = gamma * alpha_C, vague * c(
      `J4+` = omega_B, (1 - omega_B) * c(`J3+` = kappa_C, `J2+` = (1 - kappa_C) / 2, `J1+` = (1 - kappa_C) / 2)
    ))
  )
})

events <- read.csv("tests/benchmarks/stan-models/events.csv")
code_of <- function(labels) {
  labels <- labels[labels != "missed"]
  if (identical(labels[1], "Unk")) labels <- rev(labels)
  2 + match(paste(labels, collapse = " "), trimws(paste(events$first_label, events$second_label))[-(1:2)], nomatch = 0)
}

# The events of an adult who is seen, and then of any adult.
shown <- matrix(0, 14, nrow(events))
for (state in 1:14) {
  ages <- if (state < 14) calves[[state]]
  views <- c(lapply(ages, function(age) c(missed = 1 - detection, detection * label[[age + 1]])), list(c(missed = 1)))
  ways <- expand.grid(lapply(views, names), stringsAsFactors = FALSE)
  for (way in seq_len(nrow(ways))) {
    labels <- unlist(ways[way, ], use.names = FALSE)
    code <- code_of(labels)
    stopifnot(code > 2 || all(labels == "missed"))
    shown[state, code] <- shown[state, code] + prod(mapply(`[[`, views, labels))
  }
}
seen <- c(rep(detection, 13), 0)
observed <- cbind(1 - seen, seen * shown[, -1])
stopifnot(abs(rowSums(transition) - 1) < 1e-12, abs(rowSums(observed) - 1) < 1e-12)

draw <- function(chances) sample.int(length(chances), 1, prob = chances)
first <- rep_len(seq_len(years), animals)
simulate <- function() {
  z <- y <- matrix(1L, animals, years)
  for (i in seq_len(animals)) {
    for (t in first[i]:years) {
      z[i, t] <- draw(if (t == first[i]) initial else transition[z[i, t - 1], ])
      y[i, t] <- draw(if (t == first[i]) shown[z[i, t], ] else observed[z[i, t], ])
    }
  }
  list(z = z, y = y)
}

# Each state is drawn given its neighbours, the initial shares given the states, and the rates by Metropolis steps.
Rcpp::sourceCpp(code = sprintf("
#include <Rcpp.h>
using namespace Rcpp;

void fill(double move[14][14], const NumericVector& rates) {
  double S_N = rates[0], S_B = rates[1], S_Y = rates[2], phi_C = rates[3], psi_N = rates[4], psi_B = rates[5];
  %s
}

double log_posterior(const NumericVector& rates, const IntegerMatrix& counts) {
  if (min(rates) <= 0 || max(rates) >= 1 || rates[5] >= 0.5 || rates[4] >= rates[5]) return R_NegInf;
  double move[14][14], sum = -log(rates[5]);
  fill(move, rates);
  for (int a = 0; a < 14; a++) for (int b = 0; b < 14; b++) if (counts(a, b)) sum += counts(a, b) * log(move[a][b]);
  return sum;
}

// [[Rcpp::export]]
NumericMatrix gibbs(IntegerMatrix z, IntegerMatrix y, IntegerVector first, NumericVector rates, NumericMatrix shown,
                    NumericMatrix observed, int iterations) {
  int n = z.nrow(), years = z.ncol();
  rates = clone(rates);
  NumericMatrix draws(iterations, 7);
  double move[14][14], initial[14] = {}, below[14];
  for (int k = 0; k < iterations; k++) {
    IntegerVector firsts(14);
    IntegerMatrix counts(14, 14);
    for (int i = 0; i < n; i++) {
      firsts[z(i, first[i])]++;
      for (int t = first[i] + 1; t < years; t++) counts(z(i, t - 1), z(i, t))++;
    }
    double total = 0, density = log_posterior(rates, counts);
    for (int s = 0; s < 13; s++) total += initial[s] = R::rgamma(1 + firsts[s], 1);
    for (int step = 0; step < 18; step++) {
      double old = rates[step %% 6];
      rates[step %% 6] += norm_rand() * 0.1 / pow(4, step / 6);
      double proposed = log_posterior(rates, counts);
      if (log(unif_rand()) < proposed - density) density = proposed; else rates[step %% 6] = old;
    }
    fill(move, rates);
    for (int i = 0; i < n; i++) for (int t = first[i]; t < years; t++) {
      double sum = 0;
      for (int s = 0; s < 14; s++) {
        double here = t == first[i] ? initial[s] * shown(s, y(i, t)) : move[z(i, t - 1)][s] * observed(s, y(i, t));
        below[s] = sum += t + 1 < years ? here * move[s][z(i, t + 1)] : here;
      }
      z(i, t) = std::upper_bound(below, below + 14, unif_rand() * sum) - below;
    }
    for (int j = 0; j < 6; j++) draws(k, j) = rates[j];
    draws(k, 6) = initial[0] / total;
  }
  return draws;
}", paste(sprintf("move[%d][%d] = %s;", row(moves) - 1, col(moves) - 1, moves), collapse = "\n")))

truth <- c(unlist(rates), `initial[NB]` = initial[1])
quantiles <- c(q2.5 = 0.025, q50 = 0.5, q97.5 = 0.975)
by_states <- function(z, y) {
  draws <- gibbs(z - 1L, y - 1L, first - 1L, unlist(rates), shown, observed, iterations)
  t(apply(draws[-seq_len(iterations / 2), ], 2, quantile, quantiles))
}

by_resight <- function(y) {
  folder <- tempfile()
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  write.csv(`colnames<-`(y, 2004 + seq_len(years)), file.path(folder, "histories.csv"), row.names = FALSE)
  writeLines(c(
    "data: {histories: {file: histories.csv, unseen: 1}}", "reports: [csv]", "model:", "  type: mother-calf",
    "  structure: beluga", "  priors:", "    psi_B: uniform(0, 0.5)", "    psi_N: uniform(0, psi_B)",
    "  fixed:", sprintf("    %s: %s", names(held), held)
  ), file.path(folder, "assessment.yaml"))
  paths <- shQuote(file.path(folder, c("assessment.yaml", "out", "store")))
  system2(Sys.getenv("RESIGHT", "./resight"), c("run", paths[1], "--out", paths[2], "--store", paths[3]), FALSE, FALSE)
  as.matrix(read.csv(file.path(folder, "out/summary.csv"), row.names = 1)[names(truth), names(quantiles)])
}

fits <- parallel::mclapply(seq_len(data_sets), function(seed) {
  set.seed(seed)
  with(simulate(), list(
    `true states` = by_states(z, y), `all breeders` = by_states(replace(z, z == 1, 2L), y), Resight = by_resight(y)
  ))
})
# Coverage of the six rates, and the relative bias of each median in percent, with its Monte Carlo error.
cell <- function(values, format) sprintf(format, 100 * mean(values), 100 * sd(values) / sqrt(data_sets))
print(t(sapply(names(fits[[1]]), function(way) {
  covered <- sapply(fits, function(fit) mean((fit[[way]][, 1] <= truth & truth <= fit[[way]][, 3])[1:6]))
  errors <- `rownames<-`(sapply(fits, function(fit) fit[[way]][, 2] / truth - 1), names(truth))
  c(coverage = cell(covered, "%.0f ± %.0f"), apply(errors, 1, cell, "%+.1f ± %.1f"))
})), quote = FALSE, width = 160)
