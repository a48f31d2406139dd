"""Maps and their filters through QGIS: CRSs, outputs and styles."""

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import (
    QgsExpressionContext,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)
from samples import write_raster
from scipy.ndimage import map_coordinates
from support import UTM, column, point_layer, read_raster

pytestmark = pytest.mark.short

EAST, NORTH = np.random.default_rng(0).uniform(-20_000, 20_000, (2, 500))


def field(east, north):
    return 12 * np.sin(east / 6000) * np.cos(north / 8000) - 30


def convert(x, y, source, target):
    references = [osr.SpatialReference(), osr.SpatialReference()]
    for reference, definition in zip(references, (source, target)):
        reference.SetFromUserInput(definition)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return np.array(osr.CoordinateTransformation(*references).TransformPoints(np.c_[x, y].tolist())).T[:2]


def around(longitude, latitude):
    return f"+proj=aeqd +lon_0={longitude} +lat_0={latitude} +datum=WGS84"


def stations(crs="EPSG:32611", middle=(-117, 34), scale=1.0):
    places = convert(EAST, NORTH, around(*middle), crs).T.tolist()
    return point_layer(
        [(at, None, value) for at, value in zip(places, (scale * field(EAST, NORTH)).tolist())],
        "iso:double cba:double",
        crs,
    )


def cell_centres(path, middle):
    """In metres east and north of the middle."""
    raster = gdal.Open(path)
    left, width, _, top, _, height = raster.GetGeoTransform()
    rows, columns = np.indices((raster.RasterYSize, raster.RasterXSize)) + 0.5
    places = convert(
        (left + width * columns).ravel(), (top + height * rows).ravel(), raster.GetProjection(), around(*middle)
    )
    return places.reshape(2, *rows.shape)


@pytest.mark.parametrize(
    ("crs", "middle", "wanted"),
    [
        ("EPSG:4326", (-117, 34), None),
        ("EPSG:4326", (180, -17), None),
        ("EPSG:4326", (180, -17), "EPSG:4326"),
        ("EPSG:4326", (30, -89.95), None),
        ("EPSG:2229", (-118, 34.3), None),
        ("EPSG:3857", (20, 62), None),
    ],
    ids=["degrees", "date line", "date line in degrees", "pole", "feet", "Mercator"],
)
def test_cells_are_metres_on_the_ground_and_the_field_is_in_its_place(qgis, crs, middle, wanted):
    results = qgis.run("anomalymap", INPUT=stations(crs, middle), CELL_SIZE=500, CRS=wanted)
    east, north = cell_centres(results["OUTPUT"], middle)
    assert len(east) < 130
    for axis in (0, 1):
        assert np.hypot(np.diff(east, axis=axis), np.diff(north, axis=axis)) == pytest.approx(500, rel=0.01)
    inside = np.maximum(abs(east), abs(north)) < 17_000
    assert np.std((read_raster(results["OUTPUT"]) - field(east, north))[inside]) < 0.2
    assert 0.05 < results["RMS"] < 0.6
    assert not qgis.log.warnings


def test_the_extent_gives_the_outer_edges(qgis):
    path = qgis.run("anomalymap", INPUT=stations(), CELL_SIZE=250, EXTENT="490125,510125,3750000,3770100")["OUTPUT"]
    raster = gdal.Open(path)
    assert raster.GetGeoTransform() == (490125, 250, 0, 3770100, 0, -250)
    assert (raster.RasterXSize, raster.RasterYSize) == (80, 81)
    assert (raster.GetRasterBand(1).GetDescription(), raster.GetMetadataItem("FIELD")) == ("anomaly", "cba")


def test_contours_lie_at_their_levels_and_the_misfits_keep_every_station(qgis):
    layer, paths = stations(), {name: str(qgis.folder / f"{name}.gpkg") for name in ("CONTOURS", "RESIDUALS")}
    layer.dataProvider().changeAttributeValues({1: {1: None}, 2: {1: float(field(EAST[1], NORTH[1])) + 15}})
    results = qgis.run("anomalymap", INPUT=layer, FIELD="cba", INTERVAL=2, **paths)
    values, (left, cell, _, top, _, _) = read_raster(results["OUTPUT"]), gdal.Open(results["OUTPUT"]).GetGeoTransform()
    lines = QgsVectorLayer(results["CONTOURS"])
    assert lines.featureCount() > 20
    for line in lines.getFeatures():
        x, y = np.transpose([(vertex.x(), vertex.y()) for vertex in line.geometry().vertices()])
        found = map_coordinates(values, [(top - y) / cell - 0.5, (x - left) / cell - 0.5], order=1, mode="nearest")
        assert np.nanmedian(found) == pytest.approx(line["level"], abs=0.01)
        assert (line["level"] % 2, line["is_index"]) == (0, line["level"] % 10 == 0)
    notes, misfits = column(results["RESIDUALS"], "note"), column(results["RESIDUALS"], "misfit")
    assert (notes[0], misfits[0], notes[2:]) == ("no value", None, [None] * 498)
    assert "disagrees" in notes[1]
    assert misfits[1] == pytest.approx(15, abs=1)
    assert results["RMS"] == pytest.approx(np.sqrt(np.mean(np.square(misfits[1:]))))
    assert qgis.log.warned("left out: 1 of 500")


def test_a_refusal_leaves_every_older_output_alone(qgis):
    paths = {"OUTPUT": qgis.folder / "map.tif", "CONTOURS": qgis.folder / "lines.gpkg"}
    for path in paths.values():
        path.write_text("old")
    given = {name: str(path) for name, path in paths.items()} | {"INPUT": stations()}
    assert "larger one" in qgis.refusal("anomalymap", INTERVAL=1e-5, **given)
    assert "would fit" in qgis.refusal("anomalymap", CELL_SIZE=0.5, **given)
    assert "different names" in qgis.refusal("anomalymap", RESIDUALS=given["CONTOURS"], **given)
    assert "Choose the field" in qgis.refusal(
        "anomalymap", **given | {"INPUT": point_layer([((0, 0), 1.0)], "g:double")}
    )
    assert {path.name: path.read_text() for path in qgis.folder.iterdir()} == {"map.tif": "old", "lines.gpkg": "old"}


def colours(layers):
    from qgis.PyQt.QtCore import QSize

    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setExtent(layers[-1].extent())
    settings.setOutputSize(QSize(60, 60))
    (job := QgsMapRendererSequentialJob(settings)).start()
    job.waitForFinished()
    image = job.renderedImage()
    return np.array([[image.pixelColor(x, y).getRgb()[:3] for x in range(60)] for y in range(60)])


def test_the_relief_shades_slopes_and_leaves_level_ground_its_colour(qgis):
    ramp = np.tile(np.clip(np.abs(np.arange(60.0) - 40), 0, 10), (60, 1))
    path = write_raster(qgis.folder / "map.tif", ramp, UTM, "EPSG:32611")
    qgis.run("filtermap", load=True, INPUT=path, HEIGHT=0)
    (group,) = QgsProject.instance().layerTreeRoot().children()
    relief, values = (node.layer() for node in group.children())
    change = (colours([relief, values]) - colours([values]))[30].mean(axis=1)
    assert change[5:25] == pytest.approx(0, abs=3)
    # The light comes from the north-west.
    assert change[35] < -10 < 10 < change[45]


def test_a_small_range_is_shown_in_microgals(qgis):
    qgis.run("anomalymap", load=True, INPUT=stations(scale=0.005), CONTOURS="TEMPORARY_OUTPUT")
    (group,) = QgsProject.instance().layerTreeRoot().children()
    contours, _, values = (node.layer() for node in group.children())
    assert values.renderer().shader().rasterShaderFunction().legendSettings().suffix() == " µGal"
    assert contours.renderer().legendSymbolItems()[1].label() == "Every 5 µGal"
    assert contours.labelsEnabled()


def test_stations_take_their_colours_from_one_even_ramp(qgis):
    from gravterrain.algorithms.common.styles import point_style

    values = [-12.0, -9.0, -8.0, -6.0, -0.2, -0.1, 0.0]
    layer = point_layer([((k, 0), value) for k, value in enumerate(values)], "cba:double")
    point_style("cba", np.array(values), "mGal")(layer)
    found, context, renderer = [], QgsRenderContext(), layer.renderer()
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        (scope := QgsExpressionContext()).setFeature(feature)
        scope.setFields(layer.fields())
        context.expressionContext().setFeature(feature)
        (symbol,) = renderer.symbolsForFeature(feature, context)
        properties = symbol.symbolLayer(0).dataDefinedProperties()
        found.append(properties.property(properties.propertyKeys().pop()).valueAsColor(scope)[0])
    renderer.stopRender(context)
    assert [found[k].name() for k in (0, 1, 3, 6)] == ["#440154", "#3b528b", "#21918c", "#fde725"]
    assert len({colour.name() for colour in found}) == len(values)


@pytest.mark.parametrize(("latitude", "depth", "cell"), [(60, 3000, 0.004), (50, 25_000, 0.04)])
def test_a_map_in_degrees_is_filtered_over_true_distances(qgis, latitude, depth, cell):
    """The mass lies off the middle row, where the cells have another width."""
    corner = 10 - 150 * cell, cell, 0, latitude + 60 * cell, 0, -cell
    path = write_raster(qgis.folder / "map.tif", np.zeros((220, 300)), corner)
    squared = (cell_centres(path, (10, latitude)) ** 2).sum(axis=0)

    def gravity(below):
        return 20 * depth**2 * below / (squared + below**2) ** 1.5

    path = write_raster(qgis.folder / "mass.tif", gravity(depth), corner)
    results = qgis.run("filtermap", INPUT=path, HEIGHT=depth / 3, RESIDUAL="TEMPORARY_OUTPUT")
    inner = np.s_[30:-30, 50:-50]
    assert read_raster(results["OUTPUT"])[inner] == pytest.approx(gravity(4 * depth / 3)[inner], abs=0.06)
    assert read_raster(results["RESIDUAL"]) + read_raster(results["OUTPUT"]) == pytest.approx(gravity(depth), abs=1e-4)
    slope = gdal.Open(qgis.run("filtermap", INPUT=path, FILTER=4, HEIGHT=5)["OUTPUT"])
    true = 3000 * gravity(depth) * np.sqrt(squared) / (squared + depth**2)
    assert slope.ReadAsArray() == pytest.approx(true, abs=0.005 * true.max())
    assert slope.GetRasterBand(1).GetUnitType() == "mGal/km"
    assert qgis.log.warned("has no effect")


def test_a_map_may_hold_values_that_no_height_could(qgis, tmp_path):
    plane = 979_000 + np.add.outer(np.arange(20.0), 2 * np.arange(30.0))
    write_raster(tmp_path / "observed.tif", plane, UTM, "EPSG:32611")
    result = qgis.run("filtermap", INPUT=str(tmp_path / "observed.tif"), HEIGHT=500)
    assert read_raster(result["OUTPUT"]) == pytest.approx(plane, abs=0.1)
