"""The toolbox entries: parameters in, a job out, layers back."""
