"""`reportgen watch`, as a process of its own, seen through Chromium."""

import http.client
import os
import random
import re
import signal
import subprocess
import sys
from contextlib import closing, contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect

from reportgen.watch.changes import is_input
from reportgen.watch.rebuild import State
from reportgen.watch.server import serve

from support import ROOT, chromium, needs

BEAM = "# Balok\n\n```calc\nh = data.beam.h\nd = h - 60 mm\n```\n\nTinggi efektif {{ d }}.\n\n"
FILLER = "{% for n in range(150) %}\nParagraf {{ n }}.\n\n{% endfor %}\n"
DATA = {"data/beam.yaml": "h: 500 mm\n"}
expect.set_options(timeout=60_000)


@contextmanager
def watching(path):
    """The process, and the address that it printed on a console without UTF-8."""
    command = [sys.executable, "-m", "reportgen", "watch", path, "--no-browser"]
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:
        try:
            yield process, re.search(r"http://127\.0\.0\.1:\d+/", process.stdout.readline())[0]
        finally:
            process.kill()


@pytest.fixture
def page():
    with chromium() as page:
        faults = []
        page.on("pageerror", lambda error: faults.append(error))
        yield page
        assert faults == []


def show(page, address):
    """Open the preview, and mark its window, so that a reload can be told from a patch."""
    page.goto(address)
    page.wait_for_selector("html[data-preview] main", state="attached", timeout=60_000)
    page.evaluate("window.marked = true")


def save(path, text):
    """As careful editors do: write beside the file, then rename over it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f".{path.name}.tmp")
    scratch.write_text(text, encoding="utf-8")
    scratch.replace(path)


@needs("chromium")
def test_each_kind_of_file_updates_the_page_in_place(page, project):
    folder = project(BEAM + FILLER, files=DATA)
    with watching(folder) as (_, address):
        show(page, address)
        reading = page.get_by_text("Paragraf 90.")
        reading.evaluate("node => { node.scrollIntoView(); node.marked = true }")
        top = reading.bounding_box()["y"]

        (folder / "data" / "beam.yaml").write_text("h: 650 mm\n")
        expect(page.locator("main")).to_contain_text("Tinggi efektif 590")
        save(folder / "bab.md", BEAM + "## Sisipan\n\n" + "Baris baru.\n\n" * 9 + FILLER)
        expect(page.locator("nav.contents")).to_contain_text("Sisipan")
        save(folder / "report.yaml", "chapters: [bab.md]\ntitle: Judul φ\n")
        expect(page).to_have_title("Judul φ")
        save(folder / "templates" / "html" / "custom.css", "main p { color: rgb(1, 2, 3) }")
        expect(reading).to_have_css("color", "rgb(1, 2, 3)")

        assert reading.evaluate("node => node.marked")
        assert reading.bounding_box()["y"] == pytest.approx(top, abs=2)


@needs("chromium")
def test_a_changed_frame_reloads_at_the_same_place(page, project):
    folder = project(BEAM + FILLER, files=DATA)
    with watching(folder) as (_, address):
        show(page, address)
        page.evaluate("scrollTo({top: 1500, behavior: 'instant'})")
        template = (ROOT / "templates" / "html" / "report.html").read_text(encoding="utf-8")
        save(folder / "templates" / "html" / "report.html", template.replace("</main>", "</main><p>Kaki</p>"))
        expect(page.get_by_text("Kaki", exact=True)).to_be_attached()
        page.wait_for_load_state()
        page.wait_for_function("() => Math.abs(scrollY - 1500) < 2")


@needs("chromium")
def test_an_error_stands_over_the_last_good_report_until_it_is_fixed(page, project):
    folder = project(BEAM, files=DATA)
    with watching(folder) as (_, address):
        show(page, address)
        save(folder / "bab.md", BEAM.replace("h - 60 mm", "hh - 60 mm # <b>φ</b>"))
        for _ in ("at once", "after a reload"):
            expect(page.locator("#errors")).to_contain_text(re.compile(r"bab\.md:5: .*hh.*<b>φ</b>", re.S))
            expect(page.locator("#errors")).to_be_visible()
            expect(page.locator("main")).to_contain_text("Tinggi efektif 440")
            page.reload()
        save(folder / "bab.md", BEAM + "```calc\nE = 200.000 MPa\n```\n")
        expect(page.locator("#warnings")).to_contain_text("200.000")
        expect(page.locator("#warnings")).to_be_visible()
        expect(page.locator("#errors")).to_be_hidden()


@needs("chromium")
def test_one_file_whose_first_build_fails_recovers(page, tmp_path):
    save(tmp_path / "note.md", "# Balok\n\n{{ unknown }}\n")
    with watching(tmp_path / "note.md") as (process, address):
        page.goto(address)
        expect(page.locator("#errors")).to_contain_text("note.md:3")
        save(tmp_path / "note.md", "# Balok\n\nSudah benar.\n")
        expect(page.locator("main")).to_contain_text("Sudah benar")
        expect(page.locator("#errors")).to_be_hidden()
        page.wait_for_selector("html[data-preview]")
        process.kill()
        expect(page.locator("#stopped")).to_be_visible()


@needs("chromium")
def test_any_series_of_patches_gives_the_page_of_a_fresh_load(page):
    chance = random.Random(1)
    kinds = [
        "<hr>",
        "<div><div>a</div><p>b</p></div>",
        *(f'<p style="height:40vh">{n}</p>' for n in range(12)),
    ]
    report = '<!doctype html><main>{}</main><script type="application/json" id="record">{}</script>'
    with serve(0) as server:
        server.publish(State(report.format("", 0)))
        show(page, server.address)
        page.evaluate("document.addEventListener('reportgen:updated', () => (window.patched = record.text))")
        for number in range(1, 30):
            blocks = "".join(chance.choices(kinds, k=chance.randrange(20)))
            server.publish(State(report.format(blocks, number)))
            page.wait_for_function("number => window.patched == number", arg=number)
            assert page.inner_html("main") == blocks
        assert page.evaluate("window.marked")


@pytest.mark.parametrize(
    ("host", "path", "status"),
    [
        ("127.0.0.1", "/", 200),
        ("localhost", "/updates", 200),
        ("example.org", "/", 403),
        ("localhost.example.org", "/updates", 403),
        ("127.0.0.1", "/report.yaml", 404),
        ("127.0.0.1", "/../pyproject.toml", 404),
    ],
)
def test_only_the_report_is_served_and_only_to_this_machine(host, path, status):
    with serve(0) as server, closing(http.client.HTTPConnection(*server.server_address)) as connection:
        assert server.server_address[0] == "127.0.0.1"
        server.publish(State("<p>Rahasia</p>"))
        connection.request("GET", path, headers={"Host": f"{host}:{connection.port}"})
        response = connection.getresponse()
        assert (response.status, b"Rahasia" in response.read()) == (status, status == 200)


def test_a_bad_path_or_port_is_bad_input(cli, project):
    folder = project(BEAM)
    with serve(0) as taken:
        for arguments in (
            [folder / "no"],
            [folder, "--port", taken.server_address[1]],
            [folder, "--port", 70000],
        ):
            outcome = cli("watch", *arguments, "--no-browser")
            assert (outcome.status, outcome.out) == (2, "")
            assert "fix: " in outcome.err


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send Ctrl+C to one process")
def test_ctrl_c_ends_it_and_nothing_was_written(project):
    folder = project(BEAM, files=DATA)
    before = set(folder.rglob("*"))
    # A test run in the background ignores this signal, and its children would too.
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with watching(folder) as (process, _):
            assert process.stdout.readline() == "up to date\n"
            process.send_signal(signal.SIGINT)
            assert process.wait(60) == 0
    finally:
        signal.signal(signal.SIGINT, handler)
    assert set(folder.rglob("*")) == before


def test_output_and_editors_scratch_files_cause_no_build():
    inputs = ["bab.md", "report.yaml", "data/build/x.csv", "data/record.json", "templates/html/report.html"]
    others = [
        "build/x/figures/a.pdf",
        "out/report.html",
        ".git/index",
        ".bab.md.swp",
        "bab.md~",
        "data/~$x.xlsx",
    ]
    assert [name for name in inputs + others if is_input(Path(name))] == inputs
