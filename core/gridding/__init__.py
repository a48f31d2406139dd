"""From scattered stations to a grid, and filters on such grids."""
