"""The body in chapters, for outputs in which a chapter's first page is set up apart from the rest."""

from reportgen.document import tree as d


def opens_chapter(blocks: list[d.Block]) -> bool:
    return bool(blocks) and isinstance(blocks[0], d.Heading) and blocks[0].level == 1


def chapters(blocks: list[d.Block]) -> list[list[d.Block]]:
    """At least one; the first may have no heading."""
    found: list[list[d.Block]] = [[]]
    for block in blocks:
        if found[-1] and opens_chapter([block]):
            found.append([])
        found[-1].append(block)
    return found
