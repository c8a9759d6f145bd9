# Trouble that may pass. `wait` is the seconds that the server asked for.
outage <- function(..., wait = 0) raise(..., class = "trophic_outage", fields = list(wait = wait))

seconds_now <- function() as.double(Sys.time())

# Repeats attempt() through outages. If advanced() says that a broken attempt got further, patience starts anew.
retrying <- function(gateway, attempt, advanced = function() FALSE) {
  failures <- 0
  repeat {
    outcome <- tryCatch(attempt(), trophic_outage = identity)
    if (!inherits(outcome, "trophic_outage")) {
      return(outcome)
    }
    failures <- if (advanced()) 1 else failures + 1
    if (failures == 1) {
      deadline <- seconds_now() + gateway$patience
    }
    pause <- max(outcome$wait, min(0.05 * 2^failures, 2))
    if (seconds_now() + pause > deadline) {
      raise(conditionMessage(outcome), class = "trophic_connection_error")
    }
    if (failures == 2) {
      tell(conditionMessage(outcome), " Trying again for up to ", gateway$patience, " s.")
    }
    Sys.sleep(pause)
  }
}
