# phangorn's ratchet with its default settings. Arguments: matrix, seed, file for the tree.
suppressMessages(library(phangorn))
args <- commandArgs(trailingOnly = TRUE)
rows <- read.table(args[1], skip = 1, colClasses = "character")
cells <- do.call(rbind, strsplit(rows[[2]], ""))
rownames(cells) <- rows[[1]]
data <- phyDat(cells, type = "USER", levels = setdiff(sort(unique(c(cells))), "-"), ambiguity = "-")
set.seed(as.integer(args[2]))
cat("searching\n")
write.tree(pratchet(data), args[3])
