"""The version, which metadata.txt repeats for QGIS."""

VERSION = "0.1.0"
