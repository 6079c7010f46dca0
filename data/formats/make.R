# Writes the made-up examples in this folder: one simulated population in each format. Run it here: Rscript make.R
set.seed(1)
years <- 2015:2020
entry <- c(rep(2015, 30), rep(2016:2019, each = 5))
n <- length(entry)
last <- entry + rgeom(n, 0.12)
y <- outer(seq_len(n), years, function(i, t) as.integer(t >= entry[i] & t <= last[i] & runif(length(i)) < 0.7))
seen <- rowSums(y) > 0
animals <- data.frame(
  id = sprintf("S%02d", seq_len(n)), sex = sample(c("F", "M"), n, TRUE),
  birth_year = ifelse(entry > 2015, entry, NA), length = round(rnorm(n, 2.4, 0.2), 2))[seen, ]
y <- y[seen, ]
colnames(y) <- years
ch <- apply(y, 1, paste, collapse = "")
csv <- function(x, file) write.csv(x, file, row.names = FALSE, quote = FALSE, na = "")

csv(cbind(animals, y), "wide.csv")
csv(data.frame(ch, sex = animals$sex), "rmark.csv")
saveRDS(data.frame(ch, sex = factor(animals$sex)), "rmark.rds")
writeLines(c(
  "/* Simulated seals, 6 occasions, 2 groups. Group 1=Females Group 2=Males */",
  sprintf("/* %s */ %s %d %d %.2f;", animals$id, ch, animals$sex == "F", animals$sex == "M", animals$length)), "mark.inp")
counts <- aggregate(list(n = ch), list(ch = gsub("(.)", "\\1 ", ch), sex = animals$sex), length)
writeLines(c(paste(paste0("H:", years, collapse = " "), "S: $COV:sex"), paste0(counts$ch, counts$n, " ", counts$sex)), "headed.txt")

at <- which(y == 1, arr.ind = TRUE)
dates <- as.Date(paste0(years[at[, 2]] - 1, "-12-01")) + sample(0:120, nrow(at), TRUE)
csv(data.frame(id = animals$id[at[, 1]], date = dates)[order(dates), ], "sightings.csv")
csv(animals, "catalog.csv")
csv(data.frame(year = years, born = c(6, 6, 5, 7, 6, 5), lost = c(0, 1, 0, 1, 0, 0)), "births.csv")
csv(data.frame(year = years, effort = c(21, 30, 26, 18, 33, 27)), "years.csv")
