"""The HTML report in a real browser, at a desktop's width and a phone's."""

import pytest

from reportgen import build

from support import CONTENT, EVERYTHING, chromium, needs

pytestmark = needs("chromium")

RUNNING_OFF = """() => {
  const width = document.documentElement.clientWidth;
  const isCut = (e) => e.matches(".scroll, .equation, pre, mtext") && e.scrollWidth > e.clientWidth + 2;
  return [...document.querySelectorAll("main *")]
    .filter((e) => e.getBoundingClientRect().right > width + 1 || isCut(e))
    .map((e) => e.textContent.trim().slice(0, 60));
}"""


@pytest.mark.parametrize(
    "folder",
    [EVERYTHING, *(CONTENT / name for name in ("office-frame", "lecture-building"))],
    ids=lambda p: p.name,
)
def test_nothing_runs_off_the_screen(folder, tmp_path):
    build(folder, tmp_path, formats=["html"])
    with chromium() as page:
        page.goto((tmp_path / "report.html").as_uri())
        for width in (360, 1280):
            page.set_viewport_size({"width": width, "height": 800})
            assert page.evaluate(RUNNING_OFF) == []


def test_math_is_drawn_with_the_fonts_that_the_page_carries(tmp_path):
    build(CONTENT / "starter", tmp_path, formats=["html"])
    with chromium() as page:
        page.goto((tmp_path / "report.html").as_uri())
        page.evaluate("document.fonts.ready")
        tools = page.context.new_cdp_session(page)
        tools.send("DOM.enable")
        tools.send("CSS.enable")
        root = tools.send("DOM.getDocument")["root"]["nodeId"]
        nodes = tools.send("DOM.querySelectorAll", {"nodeId": root, "selector": "main :is(mo, mi, mn)"})
        fonts = [
            font
            for node in nodes["nodeIds"][:300]
            for font in tools.send("CSS.getPlatformFontsForNode", {"nodeId": node})["fonts"]
        ]
    assert {(font["familyName"], font["isCustomFont"]) for font in fonts} == {
        ("STIX Two Math", True),
        ("STIXGeneral", True),
    }
