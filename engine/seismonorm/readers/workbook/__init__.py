"""Building files as spreadsheets: a table for each kind of element."""

from seismonorm.readers.workbook.reading import read_workbook

__all__ = ["read_workbook"]
