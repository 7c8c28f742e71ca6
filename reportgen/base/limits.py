"""Limits that keep someone else's project from exhausting the machine. See docs/limits.md."""

FORMULA_LENGTH = 10_000
FORMULA_DEPTH = 60
EXPONENT = 1_000
SOLVER_CALLS = 3_000_000
POLYNOMIAL_DEGREE = 12
# Past this, an integral or a system is worked in numbers.
INTEGRAL_CALLS = 1_000_000
PIECES = 200
UNKNOWNS = 60
# One unit is under ten microseconds: a turn of a loop is 2, a step about 20.
WORK = 1_000_000
# Besides that, for the members that the rows of a project's tables describe.
MEMBERS_WORK = 20_000_000
MEMBERS = 10_000
FEWEST_SHARES = 200
TEMPLATE_TEXT = 20_000_000
TEMPLATE_DEPTH = 40
FIGURES = 500
IMAGE_PIXELS = 80_000_000
FILE_BYTES = 100_000_000
TREE_BYTES = 10_000_000
TREE_VALUES = 300_000
TREE_DEPTH = 50
WORKBOOK_BYTES = 400_000_000
WORKBOOK_PARTS = 5_000
TABLE_ROWS = 1_100_000
TABLE_COLUMNS = 2_000
TABLE_CELLS = 12_000_000
FORMULA_TERMS = 20_000
CHAPTER_TEXT = 2_000_000
TABLES = 1_000
# For a project with its own Typst or LaTeX templates; a long document gets more.
ENGINE_SECONDS = 7
