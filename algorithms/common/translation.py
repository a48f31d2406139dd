"""Every text of the plugin, the worker's messages included, is translated in one context."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication

from ...core.messages import Message

CONTEXT = "gravterrain"


def tr(text: str) -> str:
    # PyQt takes text for the source only if it is ASCII.
    return QCoreApplication.translate(CONTEXT, text.encode())


def translated(message: Message) -> str:
    return tr(message.template).format(**message.values)
