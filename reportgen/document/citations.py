"""Citations and the bibliography: BibTeX read by pybtex, formatted by citeproc from a CSL style."""

import codecs
import io
import re
import warnings
from contextlib import suppress
from html import unescape
from typing import Any

from reportgen.base.errors import ReportError, Source
from reportgen.base.resources import shipped
from reportgen.document import tree as d
from reportgen.document.placed import printable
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
    "url": "URL", "note": "note",
}  # fmt: skip


def _text(latex: str) -> str:
    import latexcodec  # noqa: F401 (registers the codec)

    with suppress(ValueError):
        latex = codecs.decode(re.sub(r"(?<!\\)%", r"\\%", latex), "ulatex")  # type: ignore[call-overload,unused-ignore]
    return printable(re.sub(r"\\(?:text\w\w|emph|url)\b\s*|[{}]", "", latex))


def _item(key: str, entry: Any) -> dict[str, Any]:
    item: dict[str, Any] = {"id": key.lower(), "type": _TYPES.get(entry.type, "book")}
    for name, value in entry.fields.items():
        if name.lower() in _FIELDS:
            item[_FIELDS[name.lower()]] = value if name.lower() in ("url", "doi") else _text(value)
    if people := entry.persons.get("author") or entry.persons.get("editor"):
        names = (
            (_text(" ".join(p.prelast_names + p.last_names)), _text(" ".join(p.first_names + p.middle_names)))
            for p in people
        )
        item["author"] = [
            {"family": family, **({"given": given} if given else {})} for family, given in names
        ]
    if year := re.search(r"\d{4}", entry.fields.get("year", "") or entry.fields.get("date", "")):
        item["issued"] = {"date-parts": [[int(year[0])]]}
    return item


class Bibliography:
    def __init__(self, project: Project) -> None:
        self._project, self._numeric = project, project.settings.citations == "numeric"
        self._items: dict[str, dict[str, Any]] = {}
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
        self._items = {key.lower(): _item(key, entry) for key, entry in entries.items()}

    def cite(self, reference: d.Reference) -> list[d.Inline] | None:
        """A run that `finish` fills, once the order of all citations is known."""
        in_text = not reference.key.startswith("[")
        parts = [
            part.strip().removeprefix("@").partition(",") for part in reference.key.strip("[]").split(";")
        ]
        cited = [(key.lower(), place.strip()) for key, _, place in parts]
        if unknown := next((key for (key, _, _) in parts if key.lower() not in self._items), None):
            reference.key = unknown
            return None
        self._cited |= dict.fromkeys(key for key, _ in cited)
        self._pending.append(([], cited, in_text))
        return self._pending[-1][0]

    def finish(self) -> list[d.Block]:
        """Fill in every citation, and give the entries of the bibliography."""
        if not self._cited:
            return []
        short, full = self._formatted()
        order = (
            list(self._cited) if self._numeric else sorted(self._cited, key=lambda key: full[key].casefold())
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
            run.append(
                d.Text(
                    unescape(lead + opening + separator.join(texts) + closing)
                    .replace("<i>", "")
                    .replace("</i>", "")
                )
            )
        return [d.Paragraph(_styled(full[key]), "source") for key in order]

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
                short[key], full[key] = (
                    str(library.cite(citation, lambda _: None)),
                    str(library.bibliography()[0]),
                )
        return short, full


def _styled(html: str) -> list[d.Inline]:
    parts = re.split(r"<i>(.*?)</i>", re.sub(r"(?<!\.)\.\.(?!\.)", ".", html))
    return [
        d.Styled("emphasis", [d.Text(unescape(p))]) if index % 2 else d.Text(unescape(p))
        for index, p in enumerate(parts)
    ]
