"""What a calculation tells its user: messages that can be translated later, and progress."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from functools import partial
from typing import Any


class Message:
    """An English template and its values, kept apart so that QGIS can translate the template."""

    def __init__(self, template: str, /, **values: Any) -> None:
        self.template = template
        # Numpy's scalars would not survive the trip from the worker as JSON.
        self.values = {name: getattr(value, "item", lambda v=value: v)() for name, value in values.items()}

    def __str__(self) -> str:
        return self.template.format(**self.values)


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and the cure."""

    def __init__(self, template: str, /, **values: Any) -> None:
        self.message = Message(template, **values)
        super().__init__(str(self.message))

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(InputError, self.message.template, **self.message.values), ()


class TerrainWarning(UserWarning):
    """A warning from an array function."""


class Monitor:
    """Receives a calculation's progress and messages. This one passes on the warnings only."""

    def progress(self, fraction: float) -> None:
        """Called often, from the calling thread. Raising an exception here ends the calculation."""

    def inform(self, message: Message) -> None:
        """Something for the log."""

    def warn(self, message: Message) -> None:
        warnings.warn(str(message), TerrainWarning, stacklevel=4)

    def stage(self, start: float, end: float) -> Progress:
        """A progress function for a step that fills the bar from `start` to `end`."""
        return lambda fraction: self.progress(start + (end - start) * fraction)


class Silent(Monitor):
    """For work that is repeated after its warnings were given. Only its progress goes on to `other`."""

    def __init__(self, other: Monitor | None = None) -> None:
        self._other = other or Monitor()

    def progress(self, fraction: float) -> None:
        self._other.progress(fraction)

    def warn(self, message: Message) -> None:
        pass


class Stage(Monitor):
    """For a calculation that is one step of a longer one, and fills the bar of `other` from `start` to `end`."""

    def __init__(self, other: Monitor, start: float, end: float) -> None:
        self._other, self._progress = other, other.stage(start, end)

    def progress(self, fraction: float) -> None:
        self._progress(fraction)

    def inform(self, message: Message) -> None:
        self._other.inform(message)

    def warn(self, message: Message) -> None:
        self._other.warn(message)


Progress = Callable[[float], None]
