"""A sheet's working as a part of the user's own PyLaTeX document."""

import re
from typing import Any

from pylatex import NoEscape, Package
from pylatex.base_classes import Container

from reportgen.calc.step import Step
from reportgen.notation.latex import escape, to_latex
from reportgen.notation.layout import arrange

# In ems: the line of LaTeX's `article` class.
_ROOM = 32


class _Working(Container):  # type: ignore[misc]
    def dumps(self) -> str:
        return str(self.dumps_content())


def _latex(step: Step) -> str:
    numbers = step.conventions.numbers
    heading = " ".join(filter(None, [step.label, step.clause and f"({step.clause})"]))
    rows = [
        f"\\qquad {to_latex(line.left, numbers) if line.left else ''} & {to_latex(line.right, numbers)}"
        for left, sides in step.equations()
        for line in arrange(left, sides, _ROOM, step.oneline)
    ]
    if step.passed is not None:
        rows[-1] += f" \\quad\\textbf{{({escape(str(step))})}}"
    if step.number is not None:
        label = f"\\label{{{step.number}}}" if re.fullmatch(r"[\w:.-]+", step.number, re.A) else ""
        rows[-1] += f" \\refstepcounter{{equation}}\\tag{{\\theequation}}{label}"
    lead = f"\\par\\noindent {escape(heading)}\n" if heading else ""
    return lead + "\\begin{flalign*}\n" + " && \\\\\n".join(rows) + " &&\n\\end{flalign*}"


def to_pylatex(steps: list[Step]) -> Any:
    working = _Working(data=[NoEscape(_latex(step)) for step in steps if step.is_printed])
    working.packages |= [Package("amsmath"), Package("amssymb")]
    return working
