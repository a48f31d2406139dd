"""From a relative gravimeter's readings to gravity at its stations: tides, drift and ties."""
