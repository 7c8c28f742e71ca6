"""A formula and its operands into a number: dimensions, conversions, arithmetic and comparisons."""
