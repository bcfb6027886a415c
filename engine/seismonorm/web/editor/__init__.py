"""The plan editor: traces a PDF or a scan, and corrects what was read from a drawing."""
