"""What belongs to a whole block and to no storey: foundations, stairs, roofs and grid axes."""
