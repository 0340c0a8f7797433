"""Runs a check on a series of seeds.

SEUYACC_SEED is the first seed, and SEUYACC_COUNT replaces each test's own number of cases:

    SEUYACC_SEED=5000 SEUYACC_COUNT=2000 ctest --test-dir build -R differential
"""

import os
import unittest
from collections.abc import Callable

# One fault tends to fail many seeds, and a few reports of it are enough.
MOST_FAILURES = 3


def for_each_seed(test: unittest.TestCase, count: int, check: Callable[[int], None]) -> None:
    first = int(os.environ.get("SEUYACC_SEED", 1))
    failures = 0
    for seed in range(first, first + int(os.environ.get("SEUYACC_COUNT", count))):
        with test.subTest(f"SEUYACC_SEED={seed} SEUYACC_COUNT=1"):
            try:
                check(seed)
            except AssertionError:
                failures += 1
                raise
        if failures == MOST_FAILURES:
            return
