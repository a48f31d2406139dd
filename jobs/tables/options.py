"""What the user may say about a table, and how large it may be."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.basics.messages import InputError

MOST_ROWS, MOST_COLUMNS, MOST_CELLS = 5_000_000, 1000, 100_000_000
MOST_TEXT_BYTES = 1_000_000_000
#: Unpacked. GDAL holds a whole sheet in memory.
MOST_WORKBOOK_BYTES = 600_000_000
#: For a .dfn or .fmt file.
MOST_DESCRIPTION_BYTES = 1_000_000
#: The layout is found from no more letters than these. Longer lines are not taken for a printed listing.
MOST_SAMPLE_LETTERS, MOST_ALIGNED_LETTERS = 2_000_000, 2000
#: Rows between two looks at the cancel button.
BLOCK = 8192

#: Delimiters: any run of spaces; runs of two or more, which leave "Old Mill" whole; and fixed places in the line.
SPACES, WIDE_SPACES, ALIGNED = " ", "  ", "aligned"

#: A line's number, and its cells.
Row = tuple[int, list[str]]


@dataclass(frozen=True)
class Options:
    """Whatever is empty is found from the file."""

    x_column: str = ""
    y_column: str = ""
    #: Whether the given CRS is in degrees, or None without one.
    geographic: bool | None = None
    delimiter: str = ""
    decimal_mark: str = ""
    encoding: str = ""
    sheet: str = ""
    #: Of a projected CRS, in metres.
    map_unit: float = 1.0
    #: The line with the column names, or 0 for a table without them.
    header_line: int | None = None
    #: A pattern such as DD.MMSS.
    angle_format: str = ""
    positive_west: bool = False
    #: What stands for a missing value.
    nulls: tuple[str, ...] = ()
    #: The name of the given CRS.
    crs_name: str = ""

    @property
    def by_number(self) -> bool:
        """Whether both coordinates are given by the numbers of their columns."""
        return self.x_column.isdecimal() and self.y_column.isdecimal()


def check_options(options: Options) -> None:
    if options.geographic is False and (options.angle_format or options.positive_west):
        raise InputError(
            "ANGLE_FORMAT and POSITIVE_WEST are for longitude and latitude, but the CRS is projected. Reset them, or "
            "choose a geographic CRS."
        )
    if options.header_line == 0 and not options.by_number:
        raise InputError(
            "HEADER_LINE 0 means a table without column names. Set X_COLUMN and Y_COLUMN to the numbers of the "
            "coordinate columns, or leave HEADER_LINE empty."
        )


def check_size(rows: int, columns: int = 1) -> None:
    if rows > MOST_ROWS or columns > MOST_COLUMNS or rows * columns > MOST_CELLS:
        raise InputError(
            "The table is too large: the limits are {rows:,} lines, {columns:,} columns and {cells:,} cells. "
            "Split the file, or leave out columns.",
            rows=MOST_ROWS,
            columns=MOST_COLUMNS,
            cells=MOST_CELLS,
        )
