"""Citations and the bibliography: BibTeX read by pybtex, formatted by citeproc from a CSL style."""

import io
import re
import warnings
from collections.abc import Iterator
from typing import Any

from reportgen.base.errors import Problems, ReportError, Source
from reportgen.base.resources import shipped
from reportgen.base.wording import Wording
from reportgen.document import tree as d
from reportgen.document.bibtex import OTHERS, Fields, address, bare, upright
from reportgen.document.project import Project

_TYPES = {
    "article": "article-journal",
    "inproceedings": "paper-conference",
    "conference": "paper-conference",
    "incollection": "chapter",
    "inbook": "chapter",
}
_FIELDS = {
    "title": "title", "journal": "container-title", "booktitle": "container-title", "volume": "volume",
    "number": "issue",
    "pages": "page", "publisher": "publisher", "school": "publisher", "institution": "publisher",
    "organization": "publisher",
    "howpublished": "publisher", "address": "publisher-place", "edition": "edition", "doi": "DOI",
    "url": "URL", "note": "note", "type": "genre",
    # As biblatex names them.
    "journaltitle": "container-title", "location": "publisher-place",
}  # fmt: skip
_SECOND_STOP = re.compile(r"((?:(?<!\.)\.|[?!])(?:</i>)?)\.(?!\.)")
_SUFFIX = re.compile(r"(jr|sr|i{1,3}|iv)\.?", re.I)
# The first words of bodies that write standards. Like `ACI Committee 318`, they have no surname.
_INSTITUTIONS = (
    "Badan", "Departemen", "Dinas", "Direktorat", "Kementerian", "Pusat", "Yayasan",
    "American", "European", "Federal", "National",
)  # fmt: skip
_OTHERS = re.compile(rf"(?:,| and| dan) {OTHERS}")


def _item(key: str, entry: Any, fields: Fields, words: Wording) -> dict[str, Any]:
    item: dict[str, Any] = {"id": key.lower(), "type": _TYPES.get(entry.type, "book")}
    if entry.type in ("mastersthesis", "phdthesis"):
        item["genre"] = words(entry.type)
    for name, value in entry.fields.items():
        if name.lower() in _FIELDS:
            item[_FIELDS[name.lower()]] = (
                address(value) if name.lower() in ("url", "doi") else fields.text(value)
            )
    if people := entry.persons.get("author") or entry.persons.get("editor"):
        item["author"] = [_name(person, fields) for person in people]
    if year := re.search(r"\d{4}", entry.fields.get("year", "") or entry.fields.get("date", "")):
        item["issued"] = {"date-parts": [[int(year[0])]]}
    return item


def _name(person: Any, fields: Fields) -> dict[str, str]:
    if str(person).casefold() in ("others", "et al.", "et al", "dkk.", "dkk"):
        return {"family": OTHERS}
    if _is_several(person):
        return {"family": fields.text(str(person))}
    if re.search(r"\d", " ".join(person.last_names)) or "".join(person.first_names) in _INSTITUTIONS:
        names = (*person.first_names, *person.middle_names, *person.prelast_names, *person.last_names)
        return {"family": fields.text(" ".join(names))}
    given = fields.text(" ".join(person.first_names + person.middle_names))
    family = fields.text(" ".join(person.prelast_names + person.last_names))
    name = {"family": family, "given": given, "suffix": fields.text(" ".join(person.lineage_names))}
    return {part: text for part, text in name.items() if text or part == "family"}


def _is_several(person: Any) -> bool:
    """BibTeX reads `A, B, C` as one name with `B` as its Jr."""
    return bool(person.lineage_names) and not _SUFFIX.fullmatch(" ".join(person.lineage_names))


def _doubts(entry: Any, item: dict[str, Any]) -> Iterator[tuple[str, str]]:
    """What will not print as its author meant, each with its fix."""
    if any(_is_several(person) for people in entry.persons.values() for person in people):
        message = "these authors are parted by commas, so they are printed as one name"
        yield message, "put `and` between authors"
    texts = (value for name, value in item.items() if isinstance(value, str) and name not in ("URL", "DOI"))
    if found := re.search(r"\\[A-Za-z]{2,}", " ".join(texts)):
        yield f"`{found[0]}` is not known, so it is printed as it is", "type its text or its sign itself"


class Bibliography:
    def __init__(self, project: Project, problems: Problems) -> None:
        self._problems = problems
        self._project, self._numeric = project, project.settings.citations == "numeric"
        self._items: dict[str, dict[str, Any]] = {}
        self._fields, self._words = Fields(), project.conventions.words
        # What to warn of, if an entry is cited: its message, place and fix.
        self._doubts: dict[str, list[tuple[str, Source, str]]] = {}
        self._cited: dict[str, None] = {}
        self.keys: list[str] = []
        self._pending: list[tuple[list[d.Inline], list[tuple[str, str]], bool]] = []
        if name := project.settings.bibliography:
            self._read(name)

    def _read(self, name: str) -> None:
        from pybtex.database import parse_string
        from pybtex.exceptions import PybtexError

        text = self._project.files.read_text(name, self._project.place("bibliography"))
        # A @string may double the one before it, so a few lines could fill the memory.
        if len(re.findall(r"@\s*string[^@]*#", text, re.I)) > 4:
            raise ReportError(
                "too many `@string` entries join other strings", Source(name, 1), "write them out"
            )
        try:
            entries = parse_string(text, "bibtex").entries
        except PybtexError as error:
            line = getattr(error, "lineno", None) or 1
            raise ReportError(
                f"cannot read the BibTeX: {error}",
                Source(name, line, text=[*text.split("\n"), ""][line - 1]),
                "check its braces, commas and keys",
            ) from None
        self.keys = list(entries)
        for key, entry in entries.items():
            item = self._items[key.lower()] = _item(key, entry, self._fields, self._words)
            for message, fix in _doubts(entry, item):
                line = text.count("\n", 0, max(text.find(key + ","), 0)) + 1
                source = Source(name, line, text=text.split("\n")[line - 1])
                self._doubts.setdefault(key.lower(), []).append((message, source, fix))

    def cite(self, reference: d.Reference) -> list[d.Inline] | None:
        """A run that `finish` fills, once the order of all citations is known."""
        in_text = not reference.key.startswith("[")
        parts = reference.parts
        cited = [(key.lower(), place.strip()) for key, place in parts]
        if unknown := next((key for key, _ in parts if key.lower() not in self._items), None):
            reference.key = unknown
            return None
        self._cited |= dict.fromkeys(key for key, _ in cited)
        self._pending.append(([], cited, in_text))
        return self._pending[-1][0]

    def finish(self) -> list[d.Block]:
        """Fill in every citation, and give the entries of the bibliography."""
        if not self._cited:
            return []
        for key in self._cited:
            for doubt in self._doubts.get(key, ()):
                self._problems.warn(*doubt)
        short, full = self._formatted()
        order = (
            list(self._cited)
            if self._numeric
            else sorted(self._cited, key=lambda key: bare(full[key]).casefold())
        )
        marks = {}
        for number, key in enumerate(order, 1):
            twins = [other for other in order if short[other] == short[key]]
            suffix = d.letters(twins.index(key) + 1) if len(twins) > 1 and not self._numeric else ""
            author, _, year = short[key].rpartition("|")
            marks[key] = author, str(number) if self._numeric else year + suffix
            full[key] = (
                f"[{number}] {full[key]}"
                if self._numeric
                else full[key].replace(f"({year})", f"({year}{suffix})", 1)
            )
        opening, closing = "[]" if self._numeric else "()"
        for run, cited, in_text in self._pending:
            texts = [
                ", ".join(
                    filter(None, ["" if self._numeric or in_text else marks[key][0], marks[key][1], place])
                )
                for key, place in cited
            ]
            lead = f"{marks[cited[0][0]][0]} " if in_text else ""
            separator = ", " if self._numeric and not any(place for _, place in cited) else "; "
            run += self._fields.inlines(upright(lead + opening + separator.join(texts) + closing))
        entries = (_SECOND_STOP.sub(r"\1", full[key]) for key in order)
        return [d.Paragraph(self._fields.inlines(entry), "source") for entry in entries]

    def _formatted(self) -> tuple[dict[str, str], dict[str, str]]:
        import citeproc
        from citeproc.source.json import CiteProcJSON

        locale = "id-ID" if self._project.settings.language == "id" else "en-GB"
        csl = (shipped("templates") / "citations" / f"{self._project.settings.citations}.csl").read_bytes()
        short, full = {}, {}
        with warnings.catch_warnings(action="ignore"):
            style = citeproc.CitationStylesStyle(io.BytesIO(csl), locale=locale, validate=False)
            for key in self._cited:
                library = citeproc.CitationStylesBibliography(
                    style, CiteProcJSON([self._items[key]]), citeproc.formatter.html
                )
                citation = citeproc.Citation([citeproc.CitationItem(key)])
                library.register(citation)
                formatted = library.cite(citation, lambda _: None), library.bibliography()[0]
                short[key], full[key] = (
                    _OTHERS.sub(f" {self._words('et_al')}", str(text)) for text in formatted
                )
        return short, full
