"""The document tree in, a Word file out.

The parts are written as text and packed by python-docx, whose table API is too slow for long tables.
"""

from reportgen.base.glyphs import private_in, with_stand_ins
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
    notes = text.footnotes()
    lacking = job.note_lacking(private_in(body + notes))
    if notes:
        package.add("footnotes", with_stand_ins(notes, lacking))
    has_listing = any(isinstance(block, d.Listing) for block in document.blocks())
    package.add("settings", options(has_listing, bool(notes)))
    return package.save(f"<w:body>{with_stand_ins(body, lacking)}</w:body>")
