"""Results in the text formats of other programs and of national archives."""
