"""Installing the optional packages into a folder that only the worker sees."""

from __future__ import annotations

import shutil
import subprocess  # nosec B404
import sysconfig
import tempfile
import time
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path

from ...core.messages import InputError, Message, Monitor
from ..files.staging import new_draft
from .child import NO_WINDOW, POLL_TIME, Cancelled, environment_for

REQUIRED, OPTIONAL = "numba>=0.60", "pyfftw>=0.13"
#: What that numba needs.
OLDEST_NUMPY = [1, 22]
#: pip fetches these too, but the worker must go on using QGIS's own.
LEFT_OUT = "numpy", "setuptools", "pkg_resources", "_distutils_hack", "distutils-precedence", "bin"


def install(python: str, numpy_version: str, folder: Path, monitor: Monitor, cancelled: Callable[[], bool]) -> None:
    """Fill `folder` with versions that suit that Python and its numpy. Until that succeeds, it stays as it was."""
    if [int(part) for part in numpy_version.split(".")[:2]] < OLDEST_NUMPY:
        raise InputError(
            "numpy {version} is too old for a fast numba. Upgrade QGIS. Everything still works without it, more "
            "slowly.",
            version=numpy_version,
        )
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with ExitStack() as stack:
            stack.callback(shutil.rmtree, scratch := new_draft(folder), ignore_errors=True)
            draft = Path(scratch, "new")
            command = [
                *_pip(python, cancelled),
                "install",
                "--no-input",
                "--only-binary",
                ":all:",
                "--target",
                str(draft),
            ]
            command += ["--disable-pip-version-check", f"numpy=={numpy_version}", REQUIRED]
            monitor.inform(Message("Downloading numba and pyfftw with pip, into {folder}.", folder=str(folder)))
            # Not every system has a pyfftw, and it matters far less.
            if _run([*command, OPTIONAL], cancelled) and (failure := _run(command, cancelled)):
                raise InputError(
                    "pip could not install numba ({reason}). Check the connection, and any proxy in pip's settings. "
                    "Everything still works without it, more slowly.",
                    reason=failure,
                )
            for path in (path for path in draft.iterdir() if path.name.startswith(LEFT_OUT)):
                shutil.rmtree(path) if path.is_dir() else path.unlink()
            if folder.exists():
                folder.rename(Path(scratch, "old"))
            draft.rename(folder)
    except OSError as error:
        raise InputError(
            "{folder} cannot be written ({reason}). Wait for other runs to end, and check that the disk has room.",
            folder=str(folder),
            reason=error.strerror or str(error),
        ) from None


def _pip(python: str, cancelled: Callable[[], bool]) -> list[str]:
    """The command for pip, which can also run from the wheel that comes with Python."""
    places = sysconfig.get_config_var("WHEEL_PKG_DIR"), Path(sysconfig.get_path("stdlib"), "ensurepip", "_bundled")
    wheels = [[str(wheel / "pip")] for place in places if place for wheel in Path(place).glob("pip-*.whl")]
    for arguments in (["-m", "pip"], *wheels):
        if not _run([python, *arguments, "--version"], cancelled):
            return [python, *arguments]
    raise InputError(
        "The Python at {path} has no pip. Add it with your system's installer: the package is python3-pip.", path=python
    )


def _run(command: list[str], cancelled: Callable[[], bool]) -> str:
    """Nothing on success, or else the command's last words."""
    with tempfile.TemporaryFile() as output:
        with subprocess.Popen(  # nosec B603
            command,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            env=environment_for(command[0]),
            creationflags=NO_WINDOW,
        ) as process:
            while process.poll() is None:
                if cancelled():
                    process.kill()
                    raise Cancelled
                time.sleep(POLL_TIME)
        output.seek(0)
        lines = output.read().decode(errors="replace").strip().splitlines()
    return " ".join(lines[-2:] or [f"exit {process.returncode}"]) if process.returncode else ""
