"""Collect every text for translation into i18n/, and compile the translations there.

Qt's own extractor misses wrapped calls and the worker's messages, so this reads the syntax tree.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from checkout import ROOT

MARKERS = {"tr", "Message", "InputError"}
FOLDERS = ("provider", "algorithms", "jobs", "core")
TEMPLATE = ROOT / "i18n" / "gravterrain.ts"
#: Where Debian keeps Qt's tools, off the path.
QT_FOLDERS = ("/usr/lib/qt5/bin", "/usr/lib/qt6/bin")


def marked_calls() -> Iterator[tuple[Path, ast.Call]]:
    for path in sorted(path for folder in FOLDERS for path in (ROOT / folder).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in MARKERS:
                yield path, node


def texts() -> list[str]:
    return sorted({call.args[0].value for _, call in marked_calls() if isinstance(call.args[0], ast.Constant)})


def languages() -> list[Path]:
    return sorted(TEMPLATE.parent.glob("gravterrain_*.ts"))


def messages(path: Path) -> dict[str, ElementTree.Element]:
    found = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {message.findtext("source", ""): message for message in found}


def read(path: Path) -> dict[str, str]:
    return {text: message.findtext("translation", "") for text, message in messages(path).items()}


def credits_of(path: Path) -> list[ElementTree.Element]:
    """The comments directly inside <TS>, which say who or what made the translation."""
    if not path.exists():
        return []
    parser = ElementTree.XMLParser(target=ElementTree.TreeBuilder(insert_comments=True))
    return [node for node in ElementTree.parse(path, parser).getroot() if node.tag is ElementTree.Comment]


def update(path: Path) -> None:
    """List the current texts. Those already there keep their translations, comments and state."""
    known, language = messages(path), path.stem.partition("_")[2]
    root = ElementTree.Element("TS", version="2.1", **({"language": language} if language else {}))
    root.extend(credits_of(path))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "gravterrain"
    for text in texts():
        if text in known:
            context.append(known[text])
        else:
            message = ElementTree.SubElement(context, "message")
            ElementTree.SubElement(message, "source").text = text
            ElementTree.SubElement(message, "translation", type="unfinished")
    ElementTree.indent(root)
    path.write_bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True) + b"\n")


def lrelease() -> str:
    """The first that works: the one on Debian's path is qtchooser's link, which may lead nowhere."""
    for folder in (None, *QT_FOLDERS):
        program = shutil.which("lrelease", path=folder)
        if program and subprocess.run([program, "-version"], capture_output=True, check=False).returncode == 0:
            return program
    raise SystemExit("Qt's lrelease was not found. Install qttools5-dev-tools, or put it on the path.")


if __name__ == "__main__":
    update(TEMPLATE)
    for translation in languages():
        update(translation)
        subprocess.run([lrelease(), translation], check=True)
