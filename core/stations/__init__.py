"""Terrain corrections at stations."""
