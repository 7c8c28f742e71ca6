"""A consultant's title block, which grows with long names and takes its room from the page."""

from dataclasses import replace

from reportgen.document import tree as d
from reportgen.document.fit.text import broken, line_count
from reportgen.document.settings import Length

# In points.
_TYPE, _LINE, _FIELD, _LOGO, _PADDING = 8.5, 10.2, 15, 36, 10
# Below the block, and between it and the paper's edge.
_CLEARANCE = 46


def fit_title_block(document: d.Document) -> None:
    settings, fields = document.settings, document.title_block
    unit = settings.text_width / sum(d.TITLE_COLUMNS)
    height = 0.0
    for row in d.TITLE_ROWS:
        lines, start = 1, 1
        for key, span in row.items():
            room = (sum(d.TITLE_COLUMNS[start : start + span]) * unit - _PADDING) / _TYPE / document.stretch
            start += span
            if key in fields:
                fields[key] = fields[key][0], broken(fields[key][1], room)
                lines = max(lines, line_count(fields[key][1], room))
        height += _FIELD + lines * _LINE
    # The company's name is bold.
    room = (d.TITLE_COLUMNS[0] * unit - _PADDING) / _TYPE / document.stretch / 1.1
    document.company = broken(settings.document.company, room)
    company = _PADDING + _LOGO * bool(document.logo) + _LINE * line_count(document.company, room)
    document.title_height = min(max(height, company), settings.page_size[1] / 3)
    if (
        document.title_height > len(d.TITLE_ROWS) * (_FIELD + _LINE) + 1
        or settings.margins.top < document.title_height + 20
    ):
        top = max(settings.margins.top, document.title_height + _CLEARANCE)
        document.settings = replace(settings, margins=replace(settings.margins, top=Length(top)))
