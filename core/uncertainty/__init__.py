"""What errors in a DEM, and in a station's height, do to the terrain correction."""
