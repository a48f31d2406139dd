"""Every text of the plugin, the worker's messages included, is translated in one context."""

from __future__ import annotations

import string
from typing import Any

from qgis.PyQt.QtCore import QCoreApplication

from ...core.basics.messages import Message
from ...jobs.outputs.secrets import without_secrets

CONTEXT = "gravterrain"


def tr(text: str) -> str:
    # PyQt takes text for the source only if it is ASCII.
    return QCoreApplication.translate(CONTEXT, text.encode())


def translated(message: Message) -> str:
    return _Formatter().format(tr(message.template), **message.values)


class _Formatter(string.Formatter):
    """Any value may quote a source. In many languages, a comma between thousands would be read as a decimal mark."""

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Message):
            return translated(value)
        text = without_secrets(format(value, format_spec))
        return text.replace(",", tr("1,000")[1:-3]) if "," in format_spec else text
