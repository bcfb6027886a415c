"""Building files as spreadsheets: a table for each kind of element."""

from seismonorm.readers.workbook.reading import read_workbook
from seismonorm.readers.workbook.writing import write_workbook

__all__ = ["read_workbook", "write_workbook"]
