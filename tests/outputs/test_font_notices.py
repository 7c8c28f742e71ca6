"""Fonts that travel in a page keep their notices, and NOTICES.md quotes those of the installed fonts."""

import base64
import io
import re

import pytest
from fontTools.ttLib import TTFont

from reportgen.base.fonts import math_font, shipped_faces, shipped_fonts
from reportgen.render.web_fonts import with_fonts

from support import ROOT

COPYRIGHT, POSTSCRIPT_NAME, TRADEMARK, LICENCE, LICENCE_ADDRESS = 0, 6, 7, 13, 14
FONTS = [math_font(), *shipped_faces(), shipped_fonts() / "DejaVuSansMono.ttf"]


def names(file, *entries):
    with TTFont(file) as font:
        return [font["name"].getDebugName(entry) for entry in entries]


def test_the_fonts_in_a_page_keep_their_notices():
    entries = (POSTSCRIPT_NAME, COPYRIGHT, TRADEMARK, LICENCE, LICENCE_ADDRESS)
    whole = [names(path, *entries) for path in (math_font(), *shipped_fonts().glob("STIXGeneral*.ttf"))]
    carried = re.findall(r"base64,([^)]+)\)", with_fonts("<style></style>"))
    assert all(map(all, whole))
    assert sorted(names(io.BytesIO(base64.b64decode(font)), *entries) for font in carried) == sorted(whole)


@pytest.mark.parametrize("font", FONTS, ids=lambda font: font.stem)
def test_the_notices_quote_each_copyright(font):
    notices = " ".join((ROOT / "NOTICES.md").read_text(encoding="utf-8").split())
    (notice,) = names(font, COPYRIGHT)
    assert [line for line in notice.splitlines() if line not in notices] == []


@pytest.mark.parametrize("name", ["LICENSE_STIX", "LICENSE_DEJAVU"])
def test_the_licences_are_where_the_notices_say(name):
    path = (shipped_fonts() / name).relative_to(shipped_fonts().parents[3])
    assert (shipped_fonts() / name).is_file()
    assert f"`{path.as_posix()}`" in (ROOT / "NOTICES.md").read_text(encoding="utf-8")
