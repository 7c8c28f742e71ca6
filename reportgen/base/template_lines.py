"""The line of a template that is running.

Both Python and Jinja find a line by reading a table from its start, so a long chapter that asked them at each
step would take time in the square of its length.
"""

import sys
from bisect import bisect_right
from operator import itemgetter
from types import FrameType

import jinja2

# Where each stretch starts, and its line.
_Table = list[tuple[int, int]]


class TemplateLines:
    def __init__(self) -> None:
        self._of_templates: dict[jinja2.Template, _Table] = {}
        # By the `id` of its code, which the template keeps alive; hashing code reads all of it.
        self._of_code: dict[int, _Table] = {}

    def running(self) -> tuple[str, int] | None:
        """Its file and its number."""
        frame: FrameType | None = sys._getframe()
        while frame and "__jinja_template__" not in frame.f_globals:
            frame = frame.f_back
        if frame is None:
            return None
        template, code = frame.f_globals["__jinja_template__"], frame.f_code
        if template not in self._of_templates:
            self._of_templates[template] = [(python, own) for own, python in template.debug_info]
        if id(code) not in self._of_code:
            self._of_code[id(code)] = [(start, line) for start, _, line in code.co_lines() if line]
        in_python = _line_at(self._of_code[id(code)], frame.f_lasti)
        return template.filename, _line_at(self._of_templates[template], in_python)


def _line_at(table: _Table, place: int) -> int:
    after = bisect_right(table, place, key=itemgetter(0))
    return table[after - 1][1] if after else 1
