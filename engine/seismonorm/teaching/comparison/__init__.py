"""One building under several norms."""
