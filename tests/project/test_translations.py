"""Every text reaches the translators, and every translation reaches the user."""

import ast
import json
import re
import shutil
import string
import subprocess

import numpy as np
import pytest
import translations
from checkout import ROOT, QgisProcess
from samples import write_raster
from support import UTM, rough_ground

SPANISH = ROOT / "i18n" / "gravterrain_es.ts"
each_language = pytest.mark.parametrize("path", translations.languages(), ids=lambda path: path.stem)

#: Units, symbols and proper names, which read the same in any language.
UNTRANSLATED = {
    *("mGal", "µm/s²", "m/s²", "µGal", " m", " km", "↑ N"),
    *("GRS80", "WGS84", "GRS67", "Kuhn et al. (2009)", "Hinze et al. (2005)", "HTML (*.html)", "Airy", "Pratt"),
}
#: The arguments of a widget helper that the user reads.
SHOWN = re.compile(r"label|\w*tooltip|options")
CONSTRUCTOR = re.compile(r"QgsProcessing(Parameter|Output)\w+")
#: Parameter names, which constructors also take as defaults and parents.
KEY = re.compile(r"[A-Z][A-Z_]*")


def placeholders(text):
    return sorted(
        (name, spec, conversion or "")
        for _, name, spec, conversion in string.Formatter().parse(text)
        if name is not None
    )


def test_every_text_is_in_the_template_for_translators():
    assert list(translations.read(translations.TEMPLATE)) == translations.texts(), "run `make translations`"


def test_every_message_is_given_the_values_that_it_names():
    for path, call in translations.marked_calls():
        assert not isinstance(call.args[0], ast.JoinedStr), path
        if call.func.id != "tr" and isinstance(call.args[0], ast.Constant):
            names = {name for name, *_ in placeholders(call.args[0].value)}
            assert names == {keyword.arg for keyword in call.keywords}, (path, call.lineno)


@each_language
def test_no_text_is_missed_or_unfinished(path):
    found = {text: message.find("translation") for text, message in translations.messages(path).items()}
    assert list(found) == translations.texts(), "run `make translations`"
    assert [text for text, translation in found.items() if translation.get("type") or not translation.text] == []


@each_language
def test_translations_have_exactly_the_placeholders_of_their_sources(path):
    for source, translation in translations.read(path).items():
        assert placeholders(translation) == placeholders(source), source


@each_language
def test_translations_keep_names_decimals_file_patterns_and_tag_lists(path):
    kept = re.compile(r"\b[A-Za-z]+_\w+|\b(?:tc|faa|sba|cba)\b|\d+\.\d+|\*\.\w+|;;")
    for source, translation in translations.read(path).items():
        assert set(kept.findall(translation)) == set(kept.findall(source)), source
        if source.startswith("gravity,"):
            tags = translation.split(",")
            assert len(tags) > source.count(",") and all(tag and tag == tag.strip() for tag in tags), source


@each_language
def test_the_compiled_file_equals_its_source(path, qgis_application):
    from gravterrain.algorithms.common.translation import CONTEXT
    from qgis.PyQt.QtCore import QTranslator

    translator, expected = QTranslator(), translations.read(path)
    assert translator.load(str(path.with_suffix(".qm")))
    assert not all(map(str.isascii, expected))
    found = {text: translator.translate(CONTEXT, text.encode()) for text in expected}
    assert found == expected, "run `make translations`"


def test_updating_keeps_credit_comments_and_state_and_follows_the_texts(tmp_path, monkeypatch):
    path = tmp_path / "gravterrain_fr.ts"
    path.write_text(
        "<TS><!-- A credit. --><context><name>gravterrain</name>"
        "<message><source>Feet</source><translatorcomment>Unit</translatorcomment>"
        '<translation type="unfinished">Pieds</translation></message>'
        "<message><source>Gone</source><translation>Parti</translation></message>"
        "<message><source>Row</source><translation>Ligne</translation></message></context></TS>"
    )
    monkeypatch.setattr(translations, "texts", lambda: ["Feet", "New", "Row"])
    translations.update(path)
    found = translations.messages(path)
    assert translations.read(path) == {"Feet": "Pieds", "New": "", "Row": "Ligne"}
    assert [message.find("translation").get("type") for message in found.values()] == ["unfinished", "unfinished", None]
    assert found["Feet"].findtext("translatorcomment") == "Unit"
    assert [comment.text for comment in translations.credits_of(path)] == [" A credit. "]


def test_spanish_is_still_marked_as_model_translated_after_an_update(tmp_path):
    copy = tmp_path / SPANISH.name
    shutil.copy(SPANISH, copy)
    translations.update(copy)
    assert "<!-- Model-translated" in copy.read_text(encoding="utf-8")


def test_lrelease_is_sought_on_the_path_and_then_in_the_qt_folders(tmp_path, monkeypatch):
    def install(folder, status):
        (tmp_path / folder).mkdir(exist_ok=True)
        (program := tmp_path / folder / "lrelease").write_text(f"#!/bin/sh\nexit {status}\n")
        program.chmod(0o755)
        return str(program)

    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.setattr(translations, "QT_FOLDERS", (str(tmp_path / "qt5"), str(tmp_path / "qt6")))
    with pytest.raises(SystemExit, match="qttools5-dev-tools"):
        translations.lrelease()
    in_qt = install("qt6", 0)
    assert translations.lrelease() == in_qt
    install("bin", 1)
    assert translations.lrelease() == in_qt
    on_path = install("bin", 0)
    assert translations.lrelease() == on_path


def called(node):
    return getattr(node.func, "id", None) or getattr(node.func, "attr", "")


def bare_literals(node, variables):
    """The strings in an expression, and in the variables that it uses, that are outside tr()."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.Name):
        others = [(name, value) for name, value in variables if name != node.id]
        for name, value in variables:
            if name == node.id:
                yield from bare_literals(value, others)
    elif isinstance(node, ast.FormattedValue):
        yield from bare_literals(node.value, variables)
    elif not (isinstance(node, ast.Call) and called(node) == "tr"):
        for child in ast.iter_child_nodes(node):
            yield from bare_literals(child, variables)


def shown_arguments(call, helpers):
    keywords = [(keyword.arg or "", keyword.value) for keyword in call.keywords]
    if CONSTRUCTOR.fullmatch(called(call)) and called(call) != "QgsProcessingOutputLayerDefinition":
        return [*call.args[1:], *(value for name, value in keywords if name != "name")]
    names = helpers.get(called(call))
    return [value for name, value in (*zip(names, call.args), *keywords) if SHOWN.fullmatch(name)] if names else []


def untranslated(sources):
    """The literals that reach a dialog without tr(). A helper is any function with a label, tooltip or options."""
    trees = [ast.parse(source) for source in sources]
    functions = [node for tree in trees for node in tree.body if isinstance(node, ast.FunctionDef)]
    signatures = [(node.name, [argument.arg for argument in node.args.args]) for node in functions]
    helpers = {name: names for name, names in signatures if any(map(SHOWN.fullmatch, names))}
    found = set()
    for tree in trees:
        variables = [
            (target.id, node.value)
            for node in ast.walk(tree)
            if isinstance(node, ast.Assign)
            for target in node.targets
            if isinstance(target, ast.Name)
        ]
        for call in (node for node in ast.walk(tree) if isinstance(node, ast.Call)):
            for argument in shown_arguments(call, helpers):
                found.update(bare_literals(argument, variables))
    return {text for text in found if any(map(str.isalpha, text)) and not KEY.fullmatch(text)}


def test_the_dialogs_texts_go_through_tr():
    sources = [path.read_text(encoding="utf-8") for path in (ROOT / "algorithms").rglob("*.py")]
    assert untranslated(sources) - UNTRANSLATED == set()


def test_a_text_without_tr_is_noticed():
    widgets = (ROOT / "algorithms" / "common" / "widgets.py").read_text(encoding="utf-8")
    careless = """
hint = "In a variable"
choice("KIND", "A label", hint, [tr("Fine"), "An option"])
widgets.number("SIZE", tr("Fine"), tooltip=f"Up to {most}", default=1)
described(QgsProcessingParameterBand("BAND", "A band", 1, "DEM"), tr("Fine"))
QgsProcessingOutputNumber("MIN", description="An output")
"""
    expected = {"In a variable", "A label", "An option", "Up to ", "A band", "An output"}
    assert untranslated([widgets, careless]) == expected


@pytest.fixture(params=["es", "es_MX"])
def spanish_process(request, tmp_path):
    process = QgisProcess(tmp_path)
    with (tmp_path / "profiles" / "default" / "QGIS" / "QGIS3.ini").open("a") as settings:
        settings.write(f"[locale]\noverrideFlag=true\nuserLocale={request.param}\n")
    # Only the profile may ask for Spanish.
    process.environment |= {"LC_ALL": "C.UTF-8", "LANGUAGE": ""}
    return process


@pytest.fixture
def dem_with_a_void(tmp_path):
    heights = rough_ground(1, (20, 20))
    heights[8:10, 8:11] = -9999
    return write_raster(tmp_path / "dem.tif", heights.astype(np.float32), UTM, "EPSG:32611", NoDataValue=-9999)


def test_qgis_process_shows_the_dialog_in_spanish(spanish_process):
    program, _, name, *_ = spanish_process.command("terraincorrection")
    command = [program, "help", name, "--json"]
    output = subprocess.run(command, env=spanish_process.environment, capture_output=True, check=True).stdout
    answer = json.loads(output[output.index(b"{") :])
    assert answer["algorithm_details"]["name"] == "Corrección topográfica (malla)"
    assert answer["parameters"]["DEM"]["description"] == "Modelo de elevaciones (MDE)"
    assert answer["parameters"]["DENSITY"]["description"] == "Densidad de la roca (kg/m³)"


def test_the_workers_warning_and_refusal_arrive_in_spanish(spanish_process, dem_with_a_void, tmp_path):
    parameters = {"DEM": dem_with_a_void, "RADIUS": 200, "OUTPUT": tmp_path / "tc.tif"}
    log = spanish_process.run("terraincorrection", **parameters)["log"]
    assert any(text.startswith("Se omitieron unas 6 celdas sin datos dentro del radio") for text in log["warning"])
    # A run that fell back to QGIS's own process would say so.
    assert not any("Python" in text for text in log["warning"])
    with pytest.raises(RuntimeError, match="El MDE tiene unas 6 celdas sin datos dentro del radio") as caught:
        spanish_process.run("terraincorrection", **parameters, VOIDS=3)
    assert "Traceback" not in str(caught.value)
