"""What a template computes stays out of its Markdown: a token stands in its place.

That is why text from data can never be read as markup. A second kind of token marks each line with
its source, so that a mistake found in the Markdown is reported where the author wrote it.
"""

import re
import zlib
from dataclasses import dataclass, field

from reportgen.base.errors import Source
from reportgen.base.signs import real_signs
from reportgen.calc.step import Step
from reportgen.document import tree as d

TOKEN = re.compile("\ue000([0-9]+)\ue001")
LINE_MARK = re.compile("\ue002([0-9]+:[0-9]{1,9})\ue003")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff\ue000-\ue003]")


class Authored(str):
    """Text that the author wrote in the template, and so Markdown. Any other text is only text."""

    __slots__ = ()


@dataclass(slots=True, eq=False)
class Blocks:
    """Finished blocks, and the steps whose scope is the section in which they land."""

    blocks: list[d.Block] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    # Steps that have a scope, and whose case is to begin with that section's title.
    untitled: list[Step] = field(default_factory=list)


@dataclass(slots=True, eq=False)
class Inlines:
    """`text` is what stands for them in an id, a file name or a formula."""

    content: list[d.Inline]
    text: str = ""
    step: Step | None = None


def line_mark(name: str, line: int) -> str:
    return f"\ue002{zlib.crc32(name.encode())}:{line}\ue003"


def printable(text: str) -> str:
    return real_signs(_CONTROL.sub("", text))


class Placed:
    def __init__(self) -> None:
        self._things: list[Blocks | Inlines] = []
        # The lines of each chapter and included file, as written.
        self.texts: dict[str, list[str]] = {}

    def token(self, thing: Blocks | Inlines) -> Authored:
        self._things.append(thing)
        return Authored(f"\ue000{len(self._things) - 1}\ue001")

    def thing(self, index: str) -> Blocks | Inlines:
        return self._things[int(index)] if len(index) < 9 and int(index) < len(self._things) else Inlines([])

    def flatten(self, text: str) -> str:
        """Text with each token replaced by its plain form."""
        return TOKEN.sub(lambda found: getattr(self.thing(found[1]), "text", ""), LINE_MARK.sub("", text))

    def named(self, text: str) -> str:
        """Text with each recorded value replaced by `{name}`, so that only rewording changes it."""

        def name(found: re.Match[str]) -> str:
            step = getattr(self.thing(found[1]), "step", None)
            return found[0] if step is None else f"{{{step.name}}}"

        return " ".join(self.flatten(TOKEN.sub(name, text)).split())

    def lines(self, rendered: str, first: Source) -> tuple[str, list[Source]]:
        """The Markdown without its line marks, and the source of each of its lines."""
        names = {str(zlib.crc32(name.encode())): name for name in self.texts}
        sources, latest = [], first
        for line in rendered.split("\n"):
            parts, found = LINE_MARK.split(line), None
            for index, part in enumerate(parts):
                if index % 2 and (name := names.get(part.partition(":")[0])):
                    number = int(part.partition(":")[2])
                    latest = Source(name, number, text="".join(self.texts[name][number - 1 : number]))
                elif found is None and part.strip():
                    found = latest
            sources.append(found or latest)
        return LINE_MARK.sub("", rendered), sources
