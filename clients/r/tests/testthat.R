testthat::test_check("trophic")
