"""Files in, values out: each value has its unit and knows the file and line or cell that holds it.

YAML, TOML and JSON become a tree of `Item`s and then a `Group`. Delimited text, fixed-width text
and workbooks become a `Grid` of raw cells, then a `Layout` (header, units, body), then a `Table`.
"""

from reportgen.data.body import Column
from reportgen.data.cells import why_not_a_number
from reportgen.data.folder import DataFolder
from reportgen.data.nodes import Group, Node
from reportgen.data.options import FileOptions
from reportgen.data.table import Row, Table
from reportgen.data.yaml_tree import read_yaml

__all__ = [
    "Column",
    "DataFolder",
    "FileOptions",
    "Group",
    "Node",
    "Row",
    "Table",
    "read_yaml",
    "why_not_a_number",
]
