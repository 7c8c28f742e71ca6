"""The settings of `report.yaml`. The reader and the JSON Schema are both made from these classes."""

from dataclasses import dataclass, field
from typing import Any, Literal, NewType

from reportgen.base.units import STANDARD_GRAVITY
from reportgen.data import FileOptions
from reportgen.procedures.result import Detail

FORMAT = 1
# In points; written with a unit, such as `4 cm`.
Length = NewType("Length", float)
CM = 72 / 2.54
_PAPERS = {"A4": (21, 29.7), "F4": (21.5, 33), "letter": (21.59, 27.94)}


def setting(default: Any, about: str, within: tuple[float, float] | None = None) -> Any:
    metadata = {"about": about, "within": within}
    return (
        field(default_factory=default, metadata=metadata)
        if callable(default)
        else field(default=default, metadata=metadata)
    )


@dataclass(frozen=True)
class Margins:
    top: Length = setting(4 * CM, "Top margin, such as `4 cm`.", (CM, 8 * CM))
    left: Length = setting(4 * CM, "Left margin.", (CM / 2, 6 * CM))
    bottom: Length = setting(3 * CM, "Bottom margin.", (CM, 8 * CM))
    right: Length = setting(3 * CM, "Right margin.", (CM / 2, 6 * CM))


@dataclass(frozen=True)
class Captions:
    align: Literal["center", "left"] = setting("center", "Where captions stand on their line.")
    table: Literal["above", "below"] = setting("above", "Which side of a table has its caption.")
    figure: Literal["above", "below"] = setting("below", "Which side of a figure has its caption.")


@dataclass(frozen=True)
class Standards:
    concrete: Literal["SNI 2847:2019", "SNI 2847:2013", "SNI 2847:2002"] = setting(
        "SNI 2847:2019", "Edition for concrete."
    )
    seismic: Literal["SNI 1726:2019", "SNI 1726:2012"] = setting("SNI 1726:2019", "Edition for earthquakes.")
    loads: Literal["SNI 1727:2020", "PPPURG 1987"] = setting("SNI 1727:2020", "Edition for loads.")
    foundations: Literal["SNI 8460:2017"] = setting("SNI 8460:2017", "Edition for foundations.")


@dataclass(frozen=True)
class Cover:
    kind: str = setting("", "What the work is, such as `Skripsi`.")
    logo: str = setting("", "An image in the project.")
    lines: tuple[str, ...] = setting((), "Lines at the foot of the cover: faculty, campus, city.")


@dataclass(frozen=True)
class TitleBlock:
    company: str = setting("", "The consultant's name.")
    logo: str = setting("", "An image in the project.")
    project: str = setting("", "The project's name.")
    client: str = setting("", "The client's name.")
    number: str = setting("", "The document's number.")
    revision: str = setting("", "This revision; by default the last of `revisions`.")
    prepared: str = setting("", "Who prepared it; blank leaves room to sign.")
    checked: str = setting("", "Who checked it.")
    approved: str = setting("", "Who approved it.")


@dataclass(frozen=True)
class Revision:
    revision: str = setting("", "Its mark, such as `B`.")
    date: str = setting("", "Its date.")
    description: str = setting("", "What changed.")


FrontPart = Literal[
    "cover", "checks", "revisions", "basis", "abstract", "contents", "tables", "figures", "symbols"
]


@dataclass(frozen=True)
class Settings:
    format: int = setting(FORMAT, "The project format.", (1, 10**6))
    title: str = setting("", "The report's title.")
    subtitle: str = setting("", "A second line of the title.")
    author: str = setting("", "The author, on the cover.")
    date: str = setting(
        "", "A date such as 2026-03-01, which is written out in the report's language, or any text."
    )
    language: Literal["id", "en"] = setting("id", "The language of labels, verdicts, numbers and dates.")
    style: Literal["thesis", "consultant"] = setting(
        "thesis", "The preset that gives the other settings their defaults."
    )
    chapters: tuple[str, ...] = setting((), "The Markdown files, in order.")
    appendices: tuple[str, ...] = setting((), "Markdown files lettered A, B, ... after the bibliography.")
    abstract: str = setting("", "A Markdown file for the front matter.")
    basis: str = setting("", "A Markdown file with the design basis, set above the list of standards.")
    front: tuple[FrontPart, ...] = setting((), "The front matter, in order.")
    detail: Detail = setting("standard", "How much of the working is printed.")
    all_checks: bool = setting(False, "List every check in an appendix.")
    first_chapter: int = setting(1, "The number of the first chapter.", (1, 99))
    first_page: int = setting(1, "The page number on which the first chapter starts.", (1, 9999))
    bibliography: str = setting("", "A BibTeX file.")
    citations: Literal["author-year", "numeric"] = setting("author-year", "How sources are cited.")
    gravity: float = setting(STANDARD_GRAVITY, "In m/s2; turns kg into N.", (1, 30))
    kg: Literal["weight", "mass"] = setting("weight", "Whether `kg` and `ton` are weights or masses.")
    units: dict[str, str] = setting(
        dict, "Units of your own, such as `sak: 50 kg`, or `titik: 1` for a count."
    )
    standards: Standards = setting(Standards, "The editions that procedures follow.")
    factors: dict[str, str] = setting(
        dict, "The author's own values for factors of an edition, such as `phi_flexure: 0.8`."
    )
    thousands: Literal["space", "point", "comma", "none"] = setting(
        "space", "The mark between groups of digits."
    )
    paper: Literal["A4", "F4", "letter"] = setting("A4", "The paper size.")
    margins: Margins = setting(Margins, "The page margins.")
    font: str = setting(
        "", "A font in the project's `fonts/` or on the system; by default the one that comes with reportgen."
    )
    font_size: Length = setting(12.0, "The size of body text, such as `12 pt`.", (8, 16))
    line_spacing: float = setting(1.5, "Line spacing of body text.", (1, 3))
    indent: Length = setting(1.27 * CM, "The indent of a paragraph's first line.", (0, 3 * CM))
    headings: Literal["decimal", "letters"] = setting(
        "decimal", "Sections as 4.1, 4.1.1, a., 1), a) or as A., 1., a., 1), a)."
    )
    captions: Captions = setting(Captions, "Where captions stand.")
    page_numbers: Literal["top-right", "bottom-center", "bottom-right", "none"] = setting(
        "top-right", "With `top-right`, a chapter's first page is numbered at the bottom centre."
    )
    number_equations: bool = setting(False, "Number every formula, not only those that ask for it.")
    cover: Cover = setting(Cover, "The cover of a thesis.")
    document: TitleBlock = setting(TitleBlock, "The title block of a consultant's report.")
    revisions: tuple[Revision, ...] = setting((), "The revision history.")
    draft: bool = setting(False, "Put a watermark on every page.")
    pdf_a: bool = setting(False, "Write the PDF as PDF/A-2b, for an archive.")
    wording: dict[str, str] = setting(dict, "Your own text for any label, by its key.")
    data_files: dict[str, FileOptions] = setting(
        dict, "How to read a data file that is ambiguous, by its name or `*`."
    )

    @property
    def page_size(self) -> tuple[float, float]:
        width, height = _PAPERS[self.paper]
        return width * CM, height * CM

    @property
    def text_width(self) -> float:
        return self.page_size[0] - self.margins.left - self.margins.right

    @property
    def text_height(self) -> float:
        return self.page_size[1] - self.margins.top - self.margins.bottom

    @property
    def is_consultant(self) -> bool:
        return self.style == "consultant"

    @property
    def clause_width(self) -> float:
        """The column beside the working in which a consultant's report has its clauses."""
        return 6.4 * self.font_size if self.is_consultant else 0

    @property
    def label_width(self) -> float:
        """The column before the working in which it has its labels."""
        return 0.29 * self.text_width if self.is_consultant else 0

    @property
    def maker(self) -> str:
        """Whom a file's properties name."""
        return self.author or self.document.company or self.document.prepared
