"""The gravity gradients of the terrain, on the plane (Jekeli and Zhu 2006)."""
