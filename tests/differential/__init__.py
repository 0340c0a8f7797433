"""Tests that hold seuyacc against Bison."""
