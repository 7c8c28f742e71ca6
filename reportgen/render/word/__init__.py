"""The document tree in, a Word file out.

The parts are written as text and packed by python-docx, whose table API is too slow for long tables.
"""

from reportgen.document import tree as d
from reportgen.render.templates import Job
from reportgen.render.word.blocks import Blocks
from reportgen.render.word.numbering import Lists
from reportgen.render.word.package import Package
from reportgen.render.word.pages import Pages
from reportgen.render.word.styles import options, styles
from reportgen.render.word.text import Text


def render_docx(job: Job) -> bytes:
    document = job.document
    package, lists = Package(job), Lists(document)
    text = Text(document, package)
    body = Pages(document, package, Blocks(document, package, text, lists)).body()
    package.add("styles", styles(document))
    package.add("numbering", lists.definitions())
    package.add("settings", options(any(isinstance(block, d.Listing) for block in document.blocks())))
    return package.save(f"<w:body>{body}</w:body>")
