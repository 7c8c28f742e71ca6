"""The Jinja templates of each output. A project's own `templates/` overrides ours file by file."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import jinja2

from reportgen.base import limits
from reportgen.base.errors import LimitError
from reportgen.base.files import ProjectFiles
from reportgen.base.resources import shipped
from reportgen.base.sandbox import Sandbox
from reportgen.document import tree as d
from reportgen.document.compose import Composition
from reportgen.figures.gallery import Gallery

# Braces and `#` belong to Typst and LaTeX, so their templates mark Jinja with angle brackets.
_ANGLES = {
    "block_start_string": "<%", "block_end_string": "%>", "variable_start_string": "<<",
    "variable_end_string": ">>",
    "comment_start_string": "<!--", "comment_end_string": "-->",
}  # fmt: skip
_SIZES = {
    name.lower(): getattr(d, name)
    for name in ("LIST_INDENT", "QUOTE_INDENT", "WORKING_INDENT", "CELL_PADDING", "SMALL_TEXT")
}


@dataclass(frozen=True)
class Job:
    """All that an output is made from."""

    composition: Composition
    gallery: Gallery
    # The characters that an output could not print.
    lacking: set[str] = field(default_factory=set)

    @property
    def document(self) -> d.Document:
        return self.composition.document

    @property
    def files(self) -> ProjectFiles:
        return self.composition.project.files

    @property
    def own_templates(self) -> bool:
        return self.composition.project.own_templates

    def note_lacking(self, signs: list[str]) -> list[str]:
        self.lacking.update(signs)
        return signs

    def overrides(self, folder: str) -> bool:
        return self.own_templates and self.files.exists(f"templates/{folder}")

    def template_text(self, name: str) -> str:
        """A file under `templates/`: the project's if it has one, else ours."""
        if not self.own_templates:
            return _ours(name)
        own = f"templates/{name}"
        ours = "" if self.files.exists(own) or ".." in name else _ours(name)
        return ours or self.files.read_text(own)

    def render(self, name: str, **context: Any) -> str:
        """Fill the template `folder/file`. Templates see `doc`, `settings`, `words` and `context`."""
        folder, document = name.partition("/")[0], self.document
        context |= {
            "doc": document,
            "settings": document.settings,
            "words": document.conventions.words,
            **_SIZES,
        }
        context |= {"kind": lambda block: type(block).__name__.lower(), "grid": d.grid}
        if not self.overrides(folder):
            return _trusted(folder).get_template(name).render(context)
        sandbox = _ProjectTemplates(_budget(self), **jinja_options(folder))

        def load(name: str) -> tuple[str, str, None]:
            text = self.template_text(name)
            if name == "latex/elements.tex" and text != _ours(name):
                # It may lack commands that our blocks use. Ours are only provided, so its own stay.
                text += _ours(name)
            sandbox.texts[f"templates/{name}"] = text.split("\n")
            return text, f"templates/{name}", None

        sandbox.loader = jinja2.FunctionLoader(load)
        try:
            return sandbox.get_template(name).render(context)
        except Exception as error:  # a template can raise anything, and the author must get its line
            raise sandbox.explain(error, context) from None


class _ProjectTemplates(Sandbox):
    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        """The tree's plain fields are open; the calculation behind it and the files are not."""
        return attr not in ("conventions", "working", "job") and super().is_safe_attribute(obj, attr, value)


def _budget(job: Job) -> Callable[[int], None]:
    left = limits.WORK + 300 * len(job.composition.steps)

    def charge(work: int) -> None:
        nonlocal left
        left -= work
        if left < 0:
            raise LimitError("the project's template needs too much work", fix="shorten its loops")

    return charge


def _ours(name: str) -> str:
    path = shipped("templates") / name
    return (
        path.read_text(encoding="utf-8")
        if name.count("/") == 1 and "\\" not in name and ":" not in name and name[0] != "/" and path.is_file()
        else ""
    )


def jinja_options(folder: str) -> dict[str, Any]:
    """Escaping is the printers' job in every output, HTML included."""
    common = {
        "undefined": jinja2.StrictUndefined,
        "trim_blocks": True,
        "lstrip_blocks": True,
        "keep_trailing_newline": True,
        # Folding constants takes longer than it saves in one build.
        "optimized": False,
    }
    return common | (_ANGLES if folder in ("typst", "latex") else {})


@lru_cache(maxsize=8)
def _trusted(folder: str) -> jinja2.Environment:
    return jinja2.Environment(loader=jinja2.FileSystemLoader(shipped("templates")), **jinja_options(folder))
