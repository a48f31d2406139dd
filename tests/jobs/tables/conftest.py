import math

import pytest
from gravterrain.jobs.tables.fields import batches_of, output_columns
from gravterrain.jobs.tables.options import Options
from gravterrain.jobs.tables.reading import read_table


@pytest.fixture
def save(tmp_path):
    def save(content, name="survey.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return str(tmp_path / name)

    return save


@pytest.fixture
def read(save, log):
    """The fields of a file or of its content, and the places with None for no point."""

    def read(content, **options):
        table = read_table(
            save(content) if isinstance(content, (str, bytes)) else str(content), Options(**options), log
        )
        count = len(table.x)
        fields = {field.name: next(batches_of(field, count, count)) for field in output_columns(table, "", str)}
        return fields, [None if math.isnan(x) else (x, y) for x, y in zip(table.x, table.y)]

    return read
