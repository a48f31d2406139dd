"""Write the ZIP that QGIS's plugin manager installs, into the given folder or else dist/."""

from __future__ import annotations

import runpy
import stat
import sys
import zipfile
from pathlib import Path

from checkout import ROOT

PACKAGES = "algorithms", "core", "jobs", "provider"
#: Named one by one, so that nothing that merely lies in the checkout is published.
PATTERNS = (
    "__init__.py",
    "version.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "docs/**/*.md",
    "docs/**/*.png",
    "i18n/*.qm",
    "provider/*.svg",
    *(f"{package}/**/*.py" for package in PACKAGES),
)


def plugin_files() -> list[Path]:
    """Relative to the checkout."""
    found = {path.relative_to(ROOT) for pattern in PATTERNS for path in ROOT.glob(pattern)}
    return sorted(path for path in found if not any(part.startswith(".") for part in path.parts))


def make_zip(folder: Path) -> Path:
    """The entries have a fixed date and mode, so the same sources give the same bytes."""
    version = runpy.run_path(str(ROOT / "version.py"))["VERSION"]
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"gravterrain-{version}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for path in plugin_files():
            entry = zipfile.ZipInfo(f"gravterrain/{path.as_posix()}")
            entry.external_attr = (stat.S_IFREG | 0o644) << 16
            archive.writestr(entry, (ROOT / path).read_bytes(), zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    written = make_zip(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist")
    print(f"Wrote {written} ({written.stat().st_size / 1e6:.1f} MB)")
