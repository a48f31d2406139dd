"""Grids that GDAL cannot read, or would misread. Start at `conversion.py`."""
