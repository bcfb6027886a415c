"""What all formats share: findings, places, values and notes in words."""
