"""The speed and memory of `importreadings` and `adjustreadings`, as whole runs of qgis_process.

The made-up surveys have five readings for each station, in loops of 50 that wander over the whole network.
"""

from __future__ import annotations

import tempfile
from pathlib import Path

import numpy as np
from speed import QgisProcess, measure

#: The first only shows what starting costs.
READINGS, LOOP = (100, 25_000, 100_000), 50


def write_book(path: Path, count: int) -> None:
    random, rows = np.random.default_rng(0), np.arange(count)
    station, (loop, step) = random.permutation(rows // 5), divmod(rows, LOOP)
    times = np.datetime64("2020-01-01T08:00") + 1440 * loop + 10 * step
    gravity = random.uniform(3000, 3100, count)[station] + 0.001 * step + random.normal(0, 0.005, count)
    lines = (f"s{name},{time}Z,{value:.4f}\n" for name, time, value in zip(station, times, gravity))
    path.write_text("station,time,reading (mGal)\n" + "".join(lines))


def main() -> None:
    print("| Readings | Import (s) | Adjustment and report (s) | Its memory (MB) |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        qgis = QgisProcess(folder := Path(name))
        book, layer, outputs = folder / "book.csv", folder / "readings.gpkg", {"REPORT": folder / "report.html"}
        for count in READINGS:
            write_book(book, count)
            reading, _ = measure(qgis.command("importreadings", INPUT=book, OUTPUT=layer), qgis.environment, 1)
            command = qgis.command("adjustreadings", INPUT=layer, TIDE=2, OUTPUT=folder / "stations.gpkg", **outputs)
            seconds, memory = measure(command, qgis.environment, 1)
            print(f"| {count:,} | {reading:.1f} | {seconds:.1f} | {memory:,.0f} |", flush=True)


if __name__ == "__main__":
    main()
