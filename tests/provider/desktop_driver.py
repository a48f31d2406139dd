"""Runs inside the QGIS desktop: does what a user would, and writes down what it sees for test_desktop.py.

The steps are generators. Each `yield` hands a condition to the event loop, which resumes the step once it holds.
"""

import gc
import importlib.util
import json
import os
import sys
import time
import traceback
import weakref
from pathlib import Path

import qgis.utils
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QModelIndex, Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDockWidget,
    QMessageBox,
    QProgressBar,
    QToolBar,
    QTreeView,
)
from qgis.utils import iface

#: Seconds that one condition may take. A first run compiles its loops.
PATIENCE = 300
STATIONS = {"INPUT": "stations", "HEIGHT_FIELD": "Height"}
#: What is entered in each dialog, in the order of the runs. The first three are the tutorial.
#: "dem" and "stations" are layers of the project, and a name with an extension is a file in the working folder.
INPUTS = {
    "importstations": {"INPUT": "stations.csv"},
    "bougueranomaly": STATIONS | {"GRAVITY_FIELD": "Gravity", "DEM": "dem", "RADIUS": 8000},
    "anomalymap": {"INPUT": "anomalies"},
    "terraincorrection": {"DEM": "dem", "RADIUS": 2000},
    "stationterraincorrection": STATIONS | {"DEM": "dem", "RADIUS": 2000},
    "hammerzones": {"INPUT": "stations", "ZONE_B": ["Height", "Gravity", "Longitude", "Latitude"]},
    "separatingradius": {"DEM": "hill", "OUTPUT": "TEMPORARY_OUTPUT"},
    "errormap": {"DEM": "hill", "RADIUS": 1000},
    "gravitygradients": {"DEM": "hill", "HEIGHT": 1500},
    "stationgravitygradients": STATIONS | {"DEM": "dem", "HEIGHT_MODE": 1},
    "masseffect": {"DEM": "hill", "RADIUS": 1000},
    "stationmasseffect": STATIONS | {"DEM": "dem", "RADIUS": 2000},
    "filetoanomalies": {
        "INPUT": "stations.csv",
        "HEIGHT_FIELD": "Height",
        "GRAVITY_FIELD": "Gravity",
        "DEM": "dem",
        "RADIUS": 8000,
    },
    "filtermap": {"INPUT": "map", "HEIGHT": 2000},
    "importreadings": {"INPUT": ["book.csv"], "SITES": "stations.csv", "UTC_OFFSET": 0},
    "adjustreadings": {"INPUT": "readings", "BASE_STATION": "001", "BASE_GRAVITY": 979_800},
    "exportstations": STATIONS,
    "exportgrid": {"INPUT": "hill"},
    "checksetup": {},
}
#: The results that are later inputs, by their layers' names.
MADE_BY = {
    "readings": "Readings of book",
    "anomalies": "Complete Bouguer anomalies of stations",
    "map": "Map of cba, Complete Bouguer anomalies of stations",
}
#: A direct sum of 10¹⁰ prisms, which no computer ends before the click.
LONG_RUN = {"DEM": "dem", "RADIUS": 50_000, "METHOD": 1, "OUTPUT": "cancelled/long.tif"}


def project():
    return QgsProject.instance()


def provider():
    return QgsApplication.processingRegistry().providerById("gravterrain")


def algorithm_names():
    return sorted(algorithm.name() for algorithm in provider().algorithms()) if provider() else []


def at_rest(dialog):
    return dialog.runButton().isEnabled() and QgsApplication.taskManager().countActiveTasks() == 0


def children():
    """The processes that QGIS has started, and that still run."""
    found = set()
    for path in Path("/proc").glob("[0-9]*/stat"):
        try:
            state, parent = path.read_text().rpartition(")")[2].split()[:2]
        except (OSError, ValueError):
            continue
        if int(parent) == os.getpid() and state != "Z":
            found.add(int(path.parent.name))
    return found


def describe(layer):
    node = project().layerTreeRoot().findLayer(layer)
    seen = {"name": layer.name(), "valid": layer.isValid(), "listed": bool(node), "renderer": layer.renderer().type()}
    seen["group"] = [each.name() for each in node.parent().children()] if node and node.parent().name() else []
    if isinstance(layer, QgsRasterLayer):
        if seen["renderer"] == "singlebandpseudocolor":
            shader = layer.renderer().shader().rasterShaderFunction()
            seen["range"] = [shader.minimumValue(), shader.maximumValue()]
            seen["legend"] = [shader.legendSettings().suffix()]
        return seen
    seen["legend"] = [item.label() for item in layer.renderer().legendSymbolItems()]
    seen["count"] = layer.featureCount()
    if "cba" in layer.fields().names():
        seen["cba"] = [feature["cba"] for feature in layer.getFeatures()]
    return seen


def rows(model, parent=None):
    parent = parent or QModelIndex()
    return [model.index(row, 0, parent) for row in range(model.rowCount(parent))]


class Driver:
    def __init__(self, folder):
        self.folder = Path(folder)
        self.seen = {"runs": {}, "errors": [], "finished": False}
        self.steps, self.condition, self.deadline, self.busy = self.everything(), lambda: True, 0, False
        self.dialogs = []
        sys.excepthook = lambda *error: self.seen["errors"].append("".join(traceback.format_exception(*error)))
        QgsApplication.messageLog().messageReceived.connect(self.hear)
        iface.messageBar().widgetAdded.connect(self.hear_bar)
        # Two timers, since one does not fire again while its own slot is held up by a message box.
        self.timers = QTimer(), QTimer()
        for timer, slot in zip(self.timers, (self.advance, self.dismiss_question)):
            timer.timeout.connect(slot)
            timer.start(20)

    def hear(self, message, tag, level):
        if level == Qgis.MessageLevel.Critical or "Traceback" in message or tag == "Python error":
            self.seen["errors"].append(f"{tag}: {message}")

    def hear_bar(self, item):
        if hasattr(item, "level") and item.level() == Qgis.MessageLevel.Critical:
            self.seen["errors"].append(f"Message bar: {item.title()} {item.text()}")

    def dismiss_question(self):
        if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
            self.seen["errors"].append(f"Message box: {box.text()}")
            box.done(0)

    def advance(self):
        if self.busy:
            return
        self.busy = True
        try:
            if self.condition():
                self.condition, self.deadline = next(self.steps), time.monotonic() + PATIENCE
            elif time.monotonic() > self.deadline:
                self.steps.throw(TimeoutError())
        except StopIteration:
            self.seen["finished"] = True
            self.leave()
        except Exception:
            self.seen["errors"].append(traceback.format_exc())
            QApplication.primaryScreen().grabWindow(0).save(str(self.folder / "pictures" / "failure.png"))
            self.leave()
        self.busy = False

    def leave(self):
        for timer in self.timers:
            timer.stop()
        self.seen["numba_imported"] = [name for name in ("numba", "llvmlite") if name in sys.modules]
        self.seen["numba_available"] = bool(importlib.util.find_spec("numba"))
        (self.folder / "seen.json").write_text(json.dumps(self.seen, default=str, indent=1))
        # QGIS's own exit would ask about the temporary layers.
        os._exit(0)

    def everything(self):
        yield lambda: iface.mainWindow().isVisible() and "processing" in qgis.utils.active_plugins
        self.install()
        yield provider
        self.seen["algorithms"] = names = algorithm_names()
        self.seen["without_inputs"] = [name for name in names if name not in INPUTS]
        yield from self.open_toolbox()
        iface.addRasterLayer(str(self.folder / "dem.tif"), "dem")
        for name in filter(names.__contains__, INPUTS):
            self.seen["runs"][name] = yield from self.run(name, picture=name)
            if name == "bougueranomaly":
                yield from self.show_map()
            elif name == "anomalymap":
                yield from self.show_only(project().layerTreeRoot().children()[0], MADE_BY["map"], "grid")
                iface.addRasterLayer(str(self.folder / "hill.tif"), "hill")
        yield from self.cancel()
        self.seen["closed"] = {}
        for name in ("terraincorrection", "filetoanomalies"):
            self.seen["closed"][name] = yield from self.close_during_run(name)
        yield from self.batch()
        yield from self.reload()

    def install(self):
        import pyplugin_installer

        self.seen["there_before"] = bool(provider())
        pyplugin_installer.instance().installFromZipFile(str(next(self.folder.glob("*.zip"))))
        self.seen["installed_at"] = sys.modules["gravterrain"].__file__

    def arrange_window(self):
        window = iface.mainWindow()
        for dock in window.findChildren(QDockWidget):
            dock.setVisible(dock.objectName() == "Layers")
        for bar in window.findChildren(QToolBar):
            if bar.parent() is window:
                bar.setVisible(bar.objectName() in ("mFileToolBar", "mMapNavToolBar"))
        window.setGeometry(0, 0, 1100, 620)

    def settle(self, widget):
        """Layouts take a few turns of the event loop."""
        for _ in range(3):
            yield widget.isVisible

    def photograph(self, widget, name):
        yield from self.settle(widget)
        widget.grab().save(str(self.folder / "pictures" / f"{name}.png"))

    def open_toolbox(self):
        toolbox = qgis.utils.plugins["processing"].toolbox
        toolbox.setFloating(True)
        toolbox.show()
        toolbox.resize(360, 440)
        tree = toolbox.findChild(QTreeView)
        model = tree.model()
        yield lambda: any(index.data() == provider().name() for index in rows(model))
        top = next(index for index in rows(model) if index.data() == provider().name())
        tree.expandRecursively(top)
        tree.scrollTo(top, QTreeView.ScrollHint.PositionAtTop)
        entries = [entry for group in rows(model, top) for entry in rows(model, group)]
        icons = [index.data(Qt.ItemDataRole.DecorationRole) for index in (top, *entries)]
        self.seen["toolbox"] = {
            "groups": {group.data(): [entry.data() for entry in rows(model, group)] for group in rows(model, top)},
            "icons": [icon is not None and not icon.pixmap(16, 16).isNull() for icon in icons],
        }
        yield from self.photograph(toolbox, "toolbox")
        toolbox.hide()

    def show_map(self):
        window, stations, anomalies = iface.mainWindow(), self.layer("stations"), self.layer(MADE_BY["anomalies"])
        # This also hides the results viewer, which shows the report's path.
        self.arrange_window()
        self.layer("dem").renderer().setOpacity(0.6)
        iface.layerTreeView().setCurrentIndex(QModelIndex())
        root = project().layerTreeRoot()
        root.findLayer(stations).setItemVisibilityChecked(False)
        root.findLayer(anomalies).setExpanded(True)
        window.resizeDocks([window.findChild(QDockWidget, "Layers")], [410], Qt.Orientation.Horizontal)
        yield from self.draw(anomalies, "map")

    def show_only(self, group, layer, picture):
        for other in project().layerTreeRoot().children():
            other.setItemVisibilityChecked(other.name() == group.name())
            other.setExpanded(other.name() == group.name())
        iface.mapCanvas().setDestinationCrs(self.layer(layer).crs())
        yield from self.draw(self.layer(layer), picture)

    def draw(self, layer, picture):
        canvas, window = iface.mapCanvas(), iface.mainWindow()
        canvas.setRenderFlag(True)
        iface.messageBar().clearWidgets()
        yield from self.settle(window)
        drawn = []
        canvas.mapCanvasRefreshed.connect(lambda: drawn.append(True))
        area = QgsRectangle(layer.extent())
        area.scale(1.15)
        canvas.setExtent(area)
        canvas.refresh()
        yield lambda: drawn and not canvas.isDrawing()
        yield from self.photograph(window, picture)
        canvas.setRenderFlag(False)

    def layer(self, name):
        return project().mapLayersByName(name)[0]

    def value(self, given):
        if given == ["book.csv"]:
            return [self.value(given[0])]
        if isinstance(given, str) and given in MADE_BY:
            return self.layer(MADE_BY[given]).id()
        if given in ("dem", "hill", "stations"):
            return self.layer(given).id()
        return str(self.folder / given) if isinstance(given, str) and Path(given).suffix else given

    def new_layers(self, before):
        return [describe(layer) for key, layer in project().mapLayers().items() if key not in before]

    def open(self, name, inputs):
        import processing

        dialog = processing.createAlgorithmDialog(f"gravterrain:{name}")
        assert all(map(dialog.algorithm().parameterDefinition, inputs)), (name, inputs)
        self.dialogs.append(dialog)
        dialog.resize(860, 780)
        dialog.show()
        for key, given in inputs.items():
            if dialog.algorithm().parameterDefinition(key).type() in ("sink", "rasterDestination"):
                value = QgsProcessingOutputLayerDefinition(self.value(given), project())
            else:
                value = self.value(given)
            dialog.setParameters({key: value})
        return dialog

    def press_run(self, dialog):
        """Gives a list that gets the run's success. QGIS may leave it empty after a cancel."""
        ended = []
        dialog.algorithmFinished.connect(lambda success, results: ended.append(success))
        dialog.runButton().click()
        assert ended or not dialog.runButton().isEnabled(), "the dialog refused its inputs"
        return ended

    def close(self, dialog):
        path = self.folder / "log.txt"
        dialog.saveLogToFile(str(path))
        dialog.close()
        return path.read_text(encoding="utf-8", errors="replace")

    def run(self, name, picture=None):
        before, dialog = set(project().mapLayers()), self.open(name, INPUTS[name])
        if picture:
            yield from self.photograph(dialog, picture)
        assert not dialog.createProcessingParameters().get("INSTALL")
        flags = QgsProcessingParameterDefinition.Flag
        visible = [
            definition.name()
            for definition in dialog.algorithm().parameterDefinitions()
            if not definition.flags() & (flags.FlagAdvanced | flags.FlagHidden)
        ]
        ended = self.press_run(dialog)
        yield lambda: at_rest(dialog)
        yield from self.settle(dialog)
        seen = {"success": any(ended), "visible": visible, "report": dialog.results().get("REPORT")}
        return seen | {"layers": self.new_layers(before), "log": self.close(dialog)}

    def cancel(self):
        (self.folder / "cancelled").mkdir()
        before, others, dialog = set(project().mapLayers()), children(), self.open("terraincorrection", LONG_RUN)
        ended, bar = self.press_run(dialog), dialog.findChild(QProgressBar, "progressBar")
        yield lambda: at_rest(dialog) or (bar.maximum() and bar.value() > 0)
        workers = children() - others
        dialog.cancelButton().click()
        yield lambda: at_rest(dialog)
        self.seen["cancel"] = {
            "success": any(ended),
            "workers": len(workers),
            "workers_left": len(workers & children()),
            "files": os.listdir(self.folder / "cancelled"),
            "layers": self.new_layers(before),
            "log": self.close(dialog),
        }

    def close_during_run(self, name):
        """Nothing but the plugin refers to the dialog once it is closed. Gives nothing if the run held QGIS up."""
        before, dialog = set(project().mapLayers()), self.open(name, INPUTS[name])
        dialog.runButton().click()
        if at_rest(dialog):
            dialog.close()
            return None
        dialog.close()
        watched = weakref.ref(self.dialogs.pop())
        del dialog
        gc.collect()
        held = watched() is not None
        yield lambda: QgsApplication.taskManager().count() == 0
        # Qt deletes the task, and then the dialog, in later turns of its event loop.
        for _ in range(50):
            if watched() is not None:
                yield lambda: True
                gc.collect()
        return {"held": held, "released": watched() is None, "layers": len(self.new_layers(before))}

    def batch(self):
        from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
        from processing.tools.dataobjects import createContext

        before, context = set(project().mapLayers()), createContext()
        dialog = BatchAlgorithmDialog(provider().algorithm("terraincorrection").create(), parent=iface.mainWindow())
        self.dialogs.append(dialog)
        dialog.show()
        panel = dialog.mainWidget()
        panel.addRow()
        panel.checkLoadLayersOnCompletion.setChecked(True)
        columns = panel.parameter_to_column
        for row, density in enumerate((1000, 2000)):
            for key, given in {"DEM": "hill", "RADIUS": 1000, "DENSITY": density}.items():
                panel.wrappers[row][columns[key]].setParameterValue(self.value(given), context)
            panel.tblParameters.cellWidget(row + 1, columns["OUTPUT"]).setValue(self.value(f"batch{density}.tif"))
        yield from self.photograph(dialog, "batch")
        dialog.runButton().click()
        yield lambda: at_rest(dialog)
        self.seen["batch"] = {"layers": self.new_layers(before), "log": self.close(dialog)}

    def reload(self):
        module = sys.modules["gravterrain.provider.provider"]
        qgis.utils.unloadPlugin("gravterrain")
        unloaded = algorithm_names()
        yield lambda: True
        qgis.utils.loadPlugin("gravterrain")
        qgis.utils.startPlugin("gravterrain")
        qgis.utils.reloadPlugin("gravterrain")
        yield provider
        self.seen["reload"] = {
            "unloaded": unloaded,
            "algorithms": algorithm_names(),
            "fresh_code": sys.modules["gravterrain.provider.provider"] is not module,
            "run": (yield from self.run("filetoanomalies")),
        }
