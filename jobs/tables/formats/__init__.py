"""One reader for each format. `source` says what a reader takes and gives, and `reading.READERS` lists them."""
