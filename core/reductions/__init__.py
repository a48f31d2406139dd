"""From observed gravity to anomalies: the terms, their sum, and what the result says about the data."""
