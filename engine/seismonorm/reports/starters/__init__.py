"""Empty building files and workbooks to start from."""
