"""Random parsers with the C interface behave as Bison's do."""

import unittest

from differential.behaviour import BehaviourTestCase
from differential.seeds import for_each_seed


class CParsersTest(BehaviourTestCase):
    def test_random_parsers(self):
        for_each_seed(self, 60, lambda seed: self.check_random_parser(seed, cxx_class=False))


if __name__ == "__main__":
    unittest.main()
