"""What each operator means. Both engines evaluate rules through here."""
