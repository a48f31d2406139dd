"""Jobs as plain data, the files that they read and write, and the process that runs them."""
