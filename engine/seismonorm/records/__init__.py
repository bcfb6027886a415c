"""What a reviewer keeps beside a building: decisions, annotations and their copy of a norm."""
