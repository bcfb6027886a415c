"""Plan geometry that the IFC and DXF readers share: from walls and openings to a building file."""
