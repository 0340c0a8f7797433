"""One calculator, built across the options of each interface."""
