"""The lists by which Word numbers headings and items itself, set up to give the tree's numbers."""

from reportgen.document import tree as d
from reportgen.render.word import markup as x

_CHAPTERS, _SECTIONS, _APPENDICES = 1, 2, 3
_LOWER = (("lowerLetter", "%4."), ("decimal", "%5)"), ("lowerLetter", "%6)"))
_SCHEMES = {
    "decimal": (("decimal", "%1.%2"), ("decimal", "%1.%2.%3"), *_LOWER),
    "letters": (("upperLetter", "%2."), ("decimal", "%3."), *_LOWER),
}
_DEPTHS = 9


def member(number: int, depth: int) -> str:
    return x.element("ilvl", depth) + x.element("numId", number)


def heading_list(level: int) -> str:
    return member(_CHAPTERS if level == 1 else _SECTIONS, level - 1)


def _level(
    depth: int, form: str, text: str, hang: float, start: int = 1, style: str = "", legal: bool = False
) -> str:
    indent = x.paragraph_properties({"ind": {"left": x.twips(hang), "hanging": x.twips(hang)}})
    return (
        f'<w:lvl w:ilvl="{depth}">{x.element("start", start)}{x.element("numFmt", form)}'
        + x.element("pStyle", style or None)
        + x.element("isLgl", legal)
        + x.element("suff", None if hang else "space")
        + f'{x.element("lvlText", {"val": text})}<w:lvlJc w:val="left"/>{indent}</w:lvl>'
    )


class Lists:
    def __init__(self, document: d.Document) -> None:
        self._settings = document.settings
        self._definitions: list[str] = []
        self._lists: list[str] = []
        self._kinds: dict[str, int] = {}
        chapters = [b for b in document.blocks() if isinstance(b, d.Heading) and b.level == 1 and b.numbered]
        words = {chapter.in_appendix: chapter.word for chapter in chapters}
        first = self._settings.first_chapter
        # The counts that Word has reached; it starts a level that no heading has opened at its first value.
        self._reached: dict[bool, tuple[int, ...]] = {False: () if False in words else (first - 1,), True: ()}

        form = "decimal" if self._settings.is_consultant else "upperRoman"
        body = self._define(self._headings(form, words.get(False, ""), first, styled=True))
        self._use(body)
        # Sections under BAB III count 3.1. Word has `isLgl` for that; LibreOffice needs this override.
        self._use(body, f'<w:lvlOverride w:ilvl="0">{_level(0, "decimal", "%1", 0, first)}</w:lvlOverride>')
        self._use(self._define(self._headings("upperLetter", words.get(True, ""), 1, styled=False)))

    def _hang(self, level: int, text: str) -> float:
        if level == 1 and (not self._settings.is_consultant or " " in text):
            return 0
        return self._settings.font_size * (1.7 + 0.8 * max(text.count("%") - 1, 0))

    def _headings(self, form: str, word: str, first: int, styled: bool) -> str:
        levels = [(form, f"{word} %1".strip()), *_SCHEMES[self._settings.headings]]
        return "".join(
            _level(
                depth,
                form,
                text,
                self._hang(depth + 1, text),
                1 if depth else first,
                f"Heading{depth + 1}" if styled else "",
                legal=styled and text.startswith("%1."),
            )
            for depth, (form, text) in enumerate(levels)
        )

    def _define(self, levels: str) -> int:
        number = len(self._definitions)
        self._definitions.append(
            f'<w:abstractNum w:abstractNumId="{number}">{x.element("nsid", f"{0x52470000 + number:08X}")}'
            f'<w:multiLevelType w:val="multilevel"/>{levels}</w:abstractNum>'
        )
        return number

    def _use(self, definition: int, overrides: str = "") -> int:
        number = len(self._lists) + 1
        self._lists.append(
            f'<w:num w:numId="{number}">{x.element("abstractNumId", definition)}{overrides}</w:num>'
        )
        return number

    def heading(self, heading: d.Heading) -> str | None:
        """The list of this heading, if it is not that of its style. Call it in reading order."""
        depth = heading.level - 1
        if not heading.numbered:
            return member(0, 0)
        if heading.counts[:-1] != self._reached[heading.in_appendix][:depth]:
            # Word would count the level that the author skipped, and misnumber the headings after it.
            hang = self._settings.font_size * (1 + 0.45 * len(heading.number))
            return member(self._use(self._define(_level(0, "decimal", heading.number, hang))), 0)
        self._reached[heading.in_appendix] = heading.counts
        return member(_APPENDICES, depth) if heading.in_appendix else None

    def items(self, block: d.ListBlock, depth: int) -> str:
        """A list of its own, so that it starts anew."""
        style, depth = block.style, min(depth, _DEPTHS - 1)
        if style not in self._kinds:
            form = "decimal" if "1" in style else "lowerLetter" if "a" in style else "bullet"
            hang = d.LIST_INDENT * self._settings.font_size
            self._kinds[style] = self._define(
                "".join(
                    _level(i, form, style if form == "bullet" else f"%{i + 1}{style[1:]}", hang)
                    for i in range(_DEPTHS)
                )
            )
        start = f'<w:lvlOverride w:ilvl="{depth}">{x.element("startOverride", block.start)}</w:lvlOverride>'
        return member(self._use(self._kinds[style], start), depth)

    def definitions(self) -> str:
        return "".join([*self._definitions, *self._lists])
