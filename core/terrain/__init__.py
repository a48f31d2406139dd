"""The ground as the methods see it: where each cell lies, its height, and what to do about voids."""
