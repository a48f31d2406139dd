"""Collect every text for translation into i18n/, and compile the translations there.

Qt's own extractor misses wrapped calls and the worker's messages, so this reads the syntax tree.
"""

from __future__ import annotations

import ast
import subprocess
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from checkout import ROOT

MARKERS = {"tr", "Message", "InputError"}
FOLDERS = ("provider", "algorithms", "jobs", "core")
TEMPLATE = ROOT / "i18n" / "gravterrain.ts"


def marked_calls() -> Iterator[tuple[Path, ast.Call]]:
    for path in sorted(path for folder in FOLDERS for path in (ROOT / folder).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in MARKERS:
                yield path, node


def texts() -> list[str]:
    return sorted({call.args[0].value for _, call in marked_calls() if isinstance(call.args[0], ast.Constant)})


def read(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def update(path: Path) -> None:
    known, language = read(path), path.stem.partition("_")[2]
    root = ElementTree.Element("TS", version="2.1", **({"language": language} if language else {}))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "gravterrain"
    for text in texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root)
    path.write_bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True) + b"\n")


if __name__ == "__main__":
    update(TEMPLATE)
    for translation in TEMPLATE.parent.glob("gravterrain_*.ts"):
        update(translation)
        subprocess.run(["/usr/lib/qt5/bin/lrelease", translation], check=True)
