"""A step as the page shows it: symbols, the numbers that a calculator needs, and the result."""
