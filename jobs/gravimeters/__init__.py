"""The files that gravimeters and their crews write."""
