"""Engineering calculation reports in which what is printed is what was computed."""
