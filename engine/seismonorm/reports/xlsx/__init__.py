"""Every finding as a row of a workbook."""
