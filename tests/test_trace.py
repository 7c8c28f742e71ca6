"""The HTML report's trace panel, in a real browser."""

import re

import pytest

from reportgen import build

from support import chromium, needs

pytestmark = needs("chromium")

CHAPTER = """\
## Balok

```calc
b = data.beams.B1.b              # Lebar
h = data.beams.B1.h              # Tinggi
A = b*h                          # Luas
w = A*2400 kg/m3 -> kN/m | hidden   # Berat sendiri
M = w*(6 m)^2/8 -> kNm           # Momen
check M <= 10 kNm                # Lentur
note = data.beams.B1.note
```

Beratnya {{ w }}.

{% for i in range(30) %}
```calc case: C{{ i }}
x = h*{{ i + 2 }}
```
{% endfor %}

[Akhir](https://example.org)
"""
NOTE = "</script><!--<script><b>x</b>"


@pytest.fixture
def report(project, tmp_path):
    def make(h=500):
        files = {"data/beams.csv": f"mark,b (mm),h (mm),note\nB1,300,{h},{NOTE}\n"}
        build(project(CHAPTER, "gravity: 10", files), tmp_path / str(h), formats=["html"])
        return tmp_path / str(h) / "report.html"

    return make


@pytest.fixture(scope="module")
def browser():
    with chromium() as page:
        yield page.context.browser


@pytest.fixture
def visit(browser, report):
    errors, contexts = [], []

    def go(**options):
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(report().as_uri())
        return page

    yield go
    for context in contexts:
        context.close()
    assert errors == []


def step(page, name):
    return page.locator(f'main [data-step="balok/{name}"]').first


def listed(page, section):
    return page.eval_on_selector_all(f".trace-{section} [data-trace]", "all => all.map(e => e.dataset.trace)")


def focused(page):
    return page.evaluate("document.activeElement.dataset.step || document.activeElement.textContent")


def test_a_result_shows_where_it_came_from_and_what_depends_on_it(visit):
    page = visit()
    step(page, "M").click()
    assert page.inner_text("#trace h2") == "Momen"
    assert page.text_content("#trace .lines") == step(page, "M").locator(".lines").text_content()
    assert (listed(page, "from"), listed(page, "data")) == (["balok/w"], ["balok/b", "balok/h"])
    assert listed(page, "into") == ["balok/M <= 10 kNm"]
    assert "data/beams.csv:2" in page.inner_text(".trace-data")
    assert "tidak aman" in page.inner_text(".trace-into")
    assert "gravity: 10" in page.inner_text("#trace")


def test_the_trace_leads_on_through_a_step_that_is_not_printed(visit):
    page = visit()
    step(page, "M").click()
    page.click('[data-trace="balok/w"]')
    working = page.text_content(".trace-working")
    assert page.locator(".trace-working math").count() == 2
    assert working.endswith("= 150000 × 2400 × 10⁻⁸= 3,6\u00a0kN/m")
    assert listed(page, "checks") == ["balok/M <= 10 kNm"]
    page.click('[data-trace="balok/A"]')
    page.get_by_role("button", name="Kembali").click()
    assert page.inner_text("#trace h2") == "Berat sendiri"
    page.get_by_role("button", name="Lihat di laporan").click()
    assert focused(page) == "balok/w"


def test_a_cell_of_a_table_leads_to_its_decision_and_its_neighbour(browser, project, tmp_path):
    block = (
        "```calc each: data.t | as: p\nif t > 1 m: | routine\n  w = 2*t\nelse:\n  w = t\nH = running(w)\n```"
    )
    folder = project(block, "language: en", {"data/t.csv": "name,t (m)\nA,1\nB,2\nC,3\n"})
    build(folder, tmp_path / "out", formats=["html"])
    with browser.new_context() as context:
        page = context.new_page()
        page.goto((tmp_path / "out/report.html").as_uri())
        page.click('td [data-step="p/C/H"], td[data-step="p/C/H"]')
        assert listed(page, "from") == ["p/B/H", "p/C/w"]
        assert page.text_content(".trace-working").endswith("= 5 + 6= 11\u00a0m")
        page.click('[data-trace="p/C/w"]')
        page.click('[data-trace="p/C/if t > 1 m"]')
        assert page.text_content(".trace-working").endswith("holdsSince 3 > 1")


def test_a_long_list_opens_on_request(visit):
    page = visit()
    step(page, "h").click()
    assert len(listed(page, "into")) == 8
    page.get_by_role("button", name="Tampilkan 23 lainnya").click()
    assert len(listed(page, "into")) == 31


def test_the_keyboard_reaches_every_result_through_one_tab_stop(visit):
    page = visit()
    page.locator("nav a").last.focus()
    for key, expected in [("Tab", "balok/b"), ("ArrowRight", "balok/h"), ("ArrowDown", "balok/A")]:
        page.keyboard.press(key)
        assert focused(page) == expected
    for key in ("Enter", "Tab", "Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    assert page.inner_text("#trace h2") == "Lebar"
    page.keyboard.press("Escape")
    assert page.is_hidden("#trace") and focused(page) == "balok/A"
    assert page.locator("main [data-step][tabindex]").count() == 1
    page.keyboard.press("Tab")
    assert focused(page) == "Akhir"


def test_data_stays_text(visit):
    page = visit()
    step(page, "note").click()
    assert NOTE in page.inner_text(".trace-working")
    assert page.locator("b").count() == 0


def test_on_a_phone_the_result_stays_above_the_panel(visit):
    page = visit(viewport={"width": 360, "height": 640}, has_touch=True, is_mobile=True)
    step(page, "M").tap()
    result, panel = step(page, "M").bounding_box(), page.locator("#trace").bounding_box()
    assert 0 <= result["y"] <= panel["y"] - result["height"]
    assert panel["width"] == page.evaluate("document.documentElement.scrollWidth") == 360
    page.get_by_role("button", name="Tutup").tap()
    assert page.is_hidden("#trace")


def test_the_report_reads_without_javascript(visit):
    page = visit(java_script_enabled=False)
    assert re.search(r"Beratnya 3,6\skN/m", page.inner_text("body"))
    assert step(page, "M").is_visible()
    assert page.locator("#trace, #trace-hint, [tabindex]").count() == 0


@pytest.mark.parametrize("patch", ["old.replaceWith(next)", "old.textContent = next.textContent"])
def test_a_page_that_is_patched_in_place_traces_its_new_values(visit, report, patch):
    page = visit()
    step(page, "A").click()
    page.evaluate(
        f"""html => {{
            const fresh = new DOMParser().parseFromString(html, "text/html");
            document.querySelector("main").replaceWith(fresh.querySelector("main"));
            const [old, next] = [document, fresh].map(d => d.getElementById("record"));
            {patch};
        }}""",
        report(380).read_text(encoding="utf-8"),
    )
    assert "380" in page.inner_text(".trace-from")
    step(page, "M").click()
    assert "2,736" in page.inner_text(".trace-from")
