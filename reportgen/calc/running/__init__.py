"""Lines into recorded steps: one line, a block with decisions, and a block for each row of a table."""
