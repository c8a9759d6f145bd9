# Rscript drawn.R FOLDER: runs each script in the folder, and writes what ggplot2 drew to drawn.json.
setwd(commandArgs(trailingOnly = TRUE))

describe <- function(figure) {
  built <- ggplot2::ggplot_build(figure)
  panel <- built$layout$panel_params[[1]]
  keys <- list()
  for (scale in built$plot$scales$non_position_scales()$scales) {
    if (scale$is_discrete()) keys[[scale$aesthetics[1]]] <- I(as.character(scale$get_labels()))
  }
  axis <- function(view) list(labels = I(as.character(view$get_labels())), range = view$continuous_range)
  list(
    layers = built$data, x = axis(panel$x), y = axis(panel$y), keys = keys, panels = built$layout$layout,
    titles = Filter(is.character, lapply(unclass(built$plot$labels), as.vector))
  )
}

run <- function(script) {
  warnings <- character()
  drawn <- tryCatch(
    withCallingHandlers(
      {
        own <- new.env()
        sys.source(script, own)
        describe(own$figure)
      },
      warning = function(condition) {
        warnings <<- union(warnings, conditionMessage(condition))
        invokeRestart("muffleWarning")
      }
    ),
    error = function(condition) list(error = conditionMessage(condition))
  )
  # Both are meant: a spread that passes zero runs to the edge of a log scale, and a band has gaps.
  meant <- "introduced infinite values|Removed .*geom_ribbon"
  c(drawn, list(warnings = I(grep(meant, warnings, value = TRUE, invert = TRUE))))
}

drawn <- sapply(list.files(pattern = "\\.R$"), run, simplify = FALSE)
json <- jsonlite::toJSON(drawn, auto_unbox = TRUE, digits = NA, na = "null", force = TRUE)
writeLines(json, "drawn.json", useBytes = TRUE)
