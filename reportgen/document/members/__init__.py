"""A procedure's result in, the order of its page out: its answer, and the steps that a reader needs."""
