"""Loading, checking and compiling the YAML rules. Knows no particular tag."""
