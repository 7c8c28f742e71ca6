"""Rendered Markdown into blocks, with each token replaced by what it stands for."""

import re
from typing import Any
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.footnote import footnote_plugin

from reportgen.base import limits
from reportgen.base.errors import LimitError, Problems, ReportError, Source
from reportgen.document import tree as d
from reportgen.document.footnotes import Notes
from reportgen.document.images import load_image
from reportgen.document.outline import Outline
from reportgen.document.placed import TOKEN, Blocks, Inlines, Placed, printable
from reportgen.document.plain import plain
from reportgen.document.project import Project
from reportgen.document.settings import CM, Settings
from reportgen.document.swallowed import misspelt_calc
from reportgen.document.tables import header_rows

_KEY = r"(?:[^\W\d]|\ue000)[\w\ue000\ue001]*(?:[-:./][\w\ue000\ue001]+)*"
_REFERENCE = re.compile(rf"@({_KEY})")
# An id and its page. A bracket with an id among other words is plain text, whose ids are read one by one.
_CITED = rf"@{_KEY}(?:(?![\s,]@{_KEY}),(?:(?![\s,]@{_KEY})[^\[\];])*)?"
_CITATION = re.compile(rf"\[{_CITED}(?:[;,]\s*{_CITED})*\](?!\()")
_ATTRIBUTES = re.compile(r"\{((?:\s*(?:#[^\s{}]+|\.\w+|-|\w+=[^\s{}]+))+)\s*\}")
_CAPTION = re.compile(r"(?:Table|Tabel)?:\s+")
# A number, a number with its unit, or a value or math that was placed there.
_ENDS_IN_A_NUMBER = re.compile(r"(\d( [^\W\d]{1,3})?|\ue001)$")
_ORDERED, _BULLETS = ("1.", "a.", "1)", "a)"), ("•", "–")


def _references(state: StateInline, silent: bool) -> bool:
    after_word = state.pos > 0 and (
        state.src[state.pos - 1].isalnum() or state.src[state.pos - 1] == "\ue001"
    )
    found = _CITATION.match(state.src, state.pos) or (
        None if after_word else _REFERENCE.match(state.src, state.pos)
    )
    if not found:
        return False
    if not silent:
        state.push("reference", "", 0).content = found[0]
    state.pos = found.end()
    return True


def share_of(width: object, settings: Settings) -> float | None:
    """A figure's width as a share of the line."""
    if width is None:
        return None
    found = re.fullmatch(r"(\d+(?:[.,]\d+)?)\s*(%|cm|mm)", str(width).strip('"'))
    if not found or not (number := float(found[1].replace(",", "."))):
        raise ReportError(f"`{width}` is not a width", fix="write for example `60%` or `8cm`")
    return number * {"%": 0.01, "cm": CM / settings.text_width, "mm": CM / 10 / settings.text_width}[found[2]]


class Markdown:
    def __init__(self, project: Project, placed: Placed, problems: Problems) -> None:
        self._project, self._placed, self._problems = project, placed, problems
        # Indented text is not code, since people indent the bodies of loops and macros.
        self._parser = (
            MarkdownIt("commonmark", {"html": False, "maxNesting": 40}).enable("table").disable("code")
        )
        self._parser.inline.ruler.before("link", "reference", _references)
        footnote_plugin(self._parser, inline=False, move_to_end=False, always_match_refs=True)
        self._notes = Notes(problems, project.conventions.numbers)
        self.outline = Outline()
        self._sources: list[Source] = []
        self._lines: list[str] = []
        self._line = 0
        self._depth = {"ordered_list": 0, "bullet_list": 0}

    def read(self, rendered: str, name: str) -> list[d.Block]:
        text, self._sources = self._placed.lines(rendered, Source(name, 1))
        if len(text) > limits.CHAPTER_TEXT:
            raise LimitError(
                f"the chapter is longer than {limits.CHAPTER_TEXT} characters",
                Source(name, 1),
                "split it, or shorten its loops",
            )
        self._lines = text.split("\n")
        tokens = self._parser.parse(text)
        if deep := next((token for token in tokens if token.level >= 30), None):
            raise LimitError(
                "lists or quotes are nested too deeply here",
                self._sources[(deep.map or [0])[0]],
                "flatten them",
            )
        blocks = self._blocks(SyntaxTreeNode(tokens).children, "body")
        self._notes.close()
        return blocks

    def inline(self, text: str, source: Source | None) -> list[d.Inline]:
        self._sources, self._line = [source] if source else [], 0
        tokens = self._parser.parseInline(self._placed.lines(text, source or Source(""))[0])
        return self._only_inlines(tokens[0].children or [])

    @property
    def _here(self) -> Source | None:
        return self._sources[min(self._line, len(self._sources) - 1)] if self._sources else None

    def _blocks(self, nodes: list[SyntaxTreeNode], role: str) -> list[d.Block]:
        found: list[d.Block] = []
        captions = self._captions(nodes)
        for index, node in enumerate(nodes):
            self._line = node.map[0] if node.map else self._line
            if index not in captions.values():
                with self._problems.collect(self._here):
                    found += (
                        [self._table(node, nodes[captions[index]] if index in captions else None)]
                        if node.type == "table"
                        else self._block(node, role)
                    )
        return found

    def _captions(self, nodes: list[SyntaxTreeNode]) -> dict[int, int]:
        """For each table, the paragraph before or after it that starts with `Tabel:`."""
        found: dict[int, int] = {}
        for index, node in enumerate(nodes):
            for other in (index - 1, index + 1) if node.type == "table" else ():
                free = (
                    0 <= other < len(nodes)
                    and other not in found.values()
                    and nodes[other].type == "paragraph"
                )
                if free and _CAPTION.match(nodes[other].children[0].content):
                    found.setdefault(index, other)
        return found

    def _block(self, node: SyntaxTreeNode, role: str) -> list[d.Block]:
        match node.type:
            case "heading":
                source = self._here
                content = self._only_inlines(_tokens(node))
                options = self._take_attributes(content)
                heading = d.Heading(
                    int(node.tag[1]),
                    content,
                    not {"-", ".unnumbered"} & options.keys(),
                    key=options.get("#", ""),
                    source=source,
                )
                self.outline.enter(heading, plain(content, self._project.conventions.numbers))
                return [heading]
            case "paragraph":
                return self._paragraph(node, role)
            case "bullet_list" | "ordered_list":
                return [self._list(node)]
            case "blockquote":
                return [d.Quote(self._blocks(node.children, "plain"))]
            case "footnote_reference":
                self._footnote(node)
                return []
            case "hr":
                return [d.Divider()]
        language = node.info.strip().partition(" ")[0].lower()
        # A fence inside a `>` quote is first seen here.
        if error := misspelt_calc(language):
            raise error
        if language == "calc":
            raise ReportError(
                "this calc block cannot be run where it stands",
                fix="start its line with the backticks, outside any `>` quote",
            )
        return [d.Code(printable(self._placed.flatten(node.content)).rstrip("\n").expandtabs(4))]

    def _footnote(self, node: SyntaxTreeNode) -> None:
        source, content = self._here, list[d.Inline]()
        for block in self._blocks(node.children, "plain"):
            if not isinstance(block, d.Paragraph):
                raise ReportError("a footnote can hold only text", source, "move the rest into the chapter")
            content += [d.Break(), *block.content]
        self._notes.write(self._key(node.meta["label"]), content[1:], source)

    def _list(self, node: SyntaxTreeNode) -> d.ListBlock:
        depth = self._depth[node.type]
        styles = _ORDERED if node.type == "ordered_list" else _BULLETS
        self._depth[node.type] += 1
        items = [self._blocks(item.children, "plain") for item in node.children]
        self._depth[node.type] -= 1
        return d.ListBlock(
            items,
            "1)" if node.markup == ")" and not depth else styles[depth % len(styles)],
            int(node.attrs.get("start", 1)),
        )

    def _paragraph(self, node: SyntaxTreeNode, role: str) -> list[d.Block]:
        found: list[d.Block] = []
        run: list[d.Inline] = []
        for part in (*self._parts(_tokens(node)), Blocks()):
            if not isinstance(part, Blocks):
                run.append(part)
                continue
            if content := _stripped(run):
                leads = isinstance(content[-1], d.Text) and content[-1].text.endswith(":")
                continuing = isinstance(content[0], d.Text) and content[0].text[:1].islower()
                found.append(
                    d.Paragraph(
                        content, "body" if role == "body" and not found and not continuing else "plain", leads
                    )
                )
            run = []
            self.outline.claim(part.steps)
            self.outline.entitle(part.untitled)
            found += part.blocks
        return found

    def _only_inlines(self, tokens: list[Token]) -> list[d.Inline]:
        parts = self._parts(tokens)
        if any(isinstance(part, Blocks) for part in parts):
            raise ReportError(
                "a table, figure or equation block cannot stand inside a heading, caption or cell",
                self._here,
                "give it a line of its own",
            )
        return _stripped([part for part in parts if not isinstance(part, Blocks)])

    def _parts(self, tokens: list[Token]) -> list[d.Inline | Blocks]:
        top: list[d.Inline | Blocks] = []
        open_runs: list[list[d.Inline]] = []
        for index, token in enumerate(tokens):
            if token.nesting < 0:
                open_runs.pop()
                continue
            if token.type == "footnote_ref":
                after_number = bool(index and _ENDS_IN_A_NUMBER.search(tokens[index - 1].content))
                made: list[d.Inline | Blocks] = [
                    self._notes.call(self._key(token.meta["label"]), self._here, after_number)
                ]
            else:
                made = self._inline(token, tokens[index + 1] if index + 1 < len(tokens) else None)
            for part in made:
                (open_runs[-1] if open_runs and not isinstance(part, Blocks) else top).append(part)  # type: ignore[arg-type]
            if token.nesting > 0 and isinstance(made[0], d.Styled | d.Link):
                open_runs.append(made[0].content)
                if len(open_runs) > 20:
                    raise LimitError("emphasis is nested too deeply here", self._here, "flatten it")
        return top

    def _inline(self, token: Token, following: Token | None) -> list[d.Inline | Blocks]:
        match token.type:
            case "softbreak" | "hardbreak":
                self._line += 1
                return [d.Text(" ") if token.type == "softbreak" else d.Break()]
            case "em_open" | "strong_open":
                return [d.Styled("emphasis" if token.type == "em_open" else "strong", [])]
            case "code_inline":
                return [d.Styled("code", [d.Text(self._placed.flatten(token.content))])]
            case "link_open":
                return [self._link(str(token.attrs["href"]))]
            case "reference":
                return [d.Reference(self._key(token.content.removeprefix("@")), self._here)]
            case "image":
                return [self._image(token, following)]
        found: list[d.Inline | Blocks] = []
        for index, piece in enumerate(TOKEN.split(token.content)):
            thing = (
                self._placed.thing(piece)
                if index % 2
                else Inlines([d.Text(printable(piece))] if piece else [])
            )
            if isinstance(thing, Inlines) and thing.step is not None:
                self.outline.claim([thing.step], only_hidden=True)
            found += [thing] if isinstance(thing, Blocks) else thing.content
        return found

    def _key(self, text: str) -> str:
        return TOKEN.sub(lambda found: self._placed.flatten(found[0]).replace(" ", "-"), text)

    def _link(self, target: str) -> d.Inline:
        target = self._placed.flatten(unquote(target)) if "%EE%80%80" in target else target
        if not re.match(r"https?://|mailto:|#", target):
            self._problems.warn(
                f"the link to `{target}` is left out, as it would not work in a report",
                self._here,
                "link to a web address, or to `#id`",
            )
            return d.Link("", [])
        return d.Link(target, [], self._here)

    def _image(self, token: Token, following: Token | None) -> Blocks:
        source, options = self._here, {}
        if following and following.type == "text" and (found := _ATTRIBUTES.match(following.content)):
            options, following.content = self._options(found[1]), following.content[found.end() :]
        picture = load_image(
            self._project.files, self._placed.flatten(unquote(str(token.attrs["src"]))), source
        )
        share = share_of(options.get("width"), self._project.settings)
        return Blocks(
            [
                d.Figure(
                    picture,
                    self._only_inlines(token.children or []),
                    share,
                    key=options.get("#", ""),
                    source=source,
                )
            ]
        )

    def _options(self, text: str) -> dict[str, str]:
        options = {}
        for word in self._key(text).split():
            name, _, value = ("#", "", word[1:]) if word[0] == "#" else word.partition("=")
            if name not in ("#", "-", ".unnumbered", ".total", "width"):
                raise ReportError(
                    f"`{word}` is not an attribute", self._here, "use `#id`, `-`, `.total` or `width=60%`"
                )
            options[name] = value
        return options

    def _take_attributes(self, content: list[d.Inline]) -> dict[str, str]:
        """Remove a closing `{#id}` from a heading or caption."""
        for start in reversed(range(len(content))):
            inline = content[start]
            if isinstance(inline, d.Text) and "{" in inline.text:
                head, _, tail = inline.text.rpartition("{")
                rest = plain(content[start + 1 :], self._project.conventions.numbers)
                joined = "{" + tail + re.sub(r" (?![-.#]|\w+=|\s*\})", "-", rest)
                if found := _ATTRIBUTES.fullmatch(joined):
                    content[start:] = [d.Text(head.rstrip())]
                    return self._options(found[1])
                break
        return {}

    def _table(self, node: SyntaxTreeNode, caption: SyntaxTreeNode | None) -> d.Table:
        head, *rows = (row for section in node.children for row in section.children)
        aligns: list[Any] = [str(cell.attrs.get("style", ":left")).split(":")[1] for cell in head.children]
        table = d.Table([], [], aligns, typed=True, source=self._here)
        names, headings = [], []
        for cell in head.children:
            group, _, own = cell.children[0].content.rpartition("::")
            names.append(self._placed.flatten(group).strip())
            above, below = (
                self._only_inlines(self._parser.parseInline(text.strip())[0].children or [])
                for text in (group, own)
            )
            headings.append((above, below))
        table.header = header_rows(headings, names)
        for row in rows:
            self._line = row.map[0] if row.map else self._line
            self._warn_of_extra_cells(len(aligns))
            table.rows.append([d.Cell(self._only_inlines(_tokens(cell))) for cell in row.children])
        if caption:
            self._line = caption.map[0] if caption.map else self._line
            text = _CAPTION.sub("", caption.children[0].content, count=1)
            table.caption = self._only_inlines(self._parser.parseInline(text)[0].children or [])
            options = self._take_attributes(table.caption)
            table.caption = _stripped(table.caption)
            table.key, table.total, table.source = options.get("#", ""), ".total" in options, self._here
        return table

    def _warn_of_extra_cells(self, columns: int) -> None:
        """Markdown drops them, and they may hold a result."""
        line = self._lines[self._line].strip()
        cells = re.split(r"(?<!\\)\|", line.removeprefix("|"))
        if any(cell.strip() for cell in cells[columns:]) and not line.startswith(">"):
            fix = "give every column a heading, or write `\\|` for a bar inside a cell"
            self._problems.warn(f"this row has more cells than the {columns} headings", self._here, fix)


def _tokens(node: SyntaxTreeNode) -> list[Token]:
    token = node.children[0].token
    return (token.children or []) if token else []


def _stripped(run: list[d.Inline]) -> list[d.Inline]:
    run = list(run)
    for end, strip in ((0, str.lstrip), (-1, str.rstrip)):
        while run and isinstance(last := run[end], d.Text):
            if text := strip(last.text, " \n"):
                run[end] = d.Text(text)
                break
            del run[end]
    return run
