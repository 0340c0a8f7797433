"""Black-box tests of show, parse, rewrite and sample."""
