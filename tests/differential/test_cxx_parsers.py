"""Random parsers with the C++ class behave as Bison's do."""

import unittest

from differential.behaviour import BehaviourTestCase
from differential.seeds import for_each_seed


class CxxParsersTest(BehaviourTestCase):
    def test_random_parsers(self):
        for_each_seed(self, 14, lambda seed: self.check_random_parser(seed, cxx_class=True))


if __name__ == "__main__":
    unittest.main()
