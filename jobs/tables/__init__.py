"""Station tables as people save them, read into typed columns and positions. `reading` ties the steps together."""
