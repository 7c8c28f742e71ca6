"""What every stage shares: errors, limits, units, numbers and values that know their source."""
