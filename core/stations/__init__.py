"""Terrain corrections at stations."""

from .correction import correct_stations
from .results import Note, StationResults

__all__ = ["Note", "StationResults", "correct_stations"]
