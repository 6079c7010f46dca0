# Writes the R files that the tests read. Run it here: Rscript make.R
frame <- data.frame(
  id = c("a", iconv("\u00e9", "UTF-8", "latin1"), NA), count = 1:3, size = c(1.5, NA, 1e5),
  site = factor(c("north", NA, "south")), seen = c(TRUE, FALSE, NA), text = as.character(7:9),
  date = as.Date(c("2020-12-01", NA, "1969-12-31")),
  time = as.POSIXct(c("2020-11-30 23:30", "2020-12-01 00:30", NA), tz = "America/New_York"))
frame$sorted <- sort(c(3, 1, 2))
saveRDS(frame, "gzip.rds")
saveRDS(frame, "bzip2.rds", compress = "bzip2")
saveRDS(frame, "xz.rds", compress = "xz")
saveRDS(frame, "plain.rds", compress = FALSE)
saveRDS(frame, "version2.rds", version = 2)
saveRDS(frame, "ascii.rds", ascii = TRUE)

# A workspace as people leave it: the data come after things that are none.
compiled <- compiler::cmpfun(function(x, ...) { for (i in x) if (i > 1) print(function(y) y + i); quote(a(b)) })
others <- list(new.env(), y ~ x, sum, 1i, as.raw(1:3), getClass("numeric"), asNamespace("stats"), expression(a + 1))
y <- matrix(c(1, 0, 1, 1), 2, dimnames = list(c("A", "B"), c("2001", "2002")))
save(compiled, others, frame, y, file = "workspace.Rdata")
