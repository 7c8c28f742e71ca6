"""The math tree as Office Math (OMML), which Word edits natively.

LibreOffice reads the text of a run as its own formula language, unless the run is marked as literal
or as normal text. So only signs that mean the same there are left unmarked.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from html import escape

from reportgen.base.numbers import THIN_SPACE, NumberStyle
from reportgen.notation import tree as m

_ACCENTS = {"hat": "\u0302", "tilde": "\u0303", "dot": "\u0307", "ddot": "\u0308", "vec": "\u20d7"}
_INFIX = m.RELATIONS | m.SUMS | frozenset("×⋅÷")
_OPENING = frozenset("([{⌈⌊⟨")
_SPACES = ((0.21, "\u2009"), (0.4, "\u2005"), (0.75, "\u2002"))
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_text(text: str) -> str:
    """For an element or an attribute, without the characters that XML cannot hold."""
    return escape(_NOT_XML.sub("", text))


def _run(text: str, marks: str = "", look: str = "") -> str:
    marks = f"<m:rPr>{marks}</m:rPr>" if marks else ""
    look = f"<w:rPr>{look}</w:rPr>" if look else ""
    return f'<m:r>{marks}{look}<m:t xml:space="preserve">{xml_text(text)}</m:t></m:r>'


def words(text: str, look: str = "") -> str:
    """Text in the paragraph's own face. `look` holds Word's run properties."""
    return _run(text, "<m:nor/>", look)


# Prints nothing. LibreOffice needs an operand on each side of a sign, and sets a cell that starts with
# text flush left.
_NOTHING = words("")


def _matrix(rows: Sequence[Sequence[str]], aligns: Sequence[str], gap: int) -> str:
    columns = "".join(
        f'<m:mc><m:mcPr><m:count m:val="1"/><m:mcJc m:val="{align}"/></m:mcPr></m:mc>' for align in aligns
    )
    body = ""
    for cells in rows:
        padded = zip([*cells, *[""] * len(aligns)], aligns, strict=False)
        filled = (_NOTHING + cell if align == "left" or not cell else cell for cell, align in padded)
        body += f"<m:mr>{''.join(f'<m:e>{cell}</m:e>' for cell in filled)}</m:mr>"
    return (
        f'<m:m><m:mPr><m:plcHide m:val="1"/><m:cGpRule m:val="3"/><m:cGp m:val="{gap}"/>'
        f"<m:mcs>{columns}</m:mcs></m:mPr>{body}</m:m>"
    )


def _is_infix(node: m.Math) -> bool:
    return isinstance(node, m.Op) and not node.tight and node.text in _INFIX


def _large_operator(node: m.Math) -> m.Script | None:
    script = node if isinstance(node, m.Script) else m.Script(node)
    return script if isinstance(script.base, m.Op) and script.base.text in m.LARGE_OPERATORS else None


def _fenced(items: Sequence[m.Math]) -> list[m.Math]:
    """Word grows a bracket only around a body, so each tall half takes its side of the line."""
    open_: list[tuple[str, list[m.Math]]] = []
    line: list[m.Math] = []
    for item in items:
        half = item.base if isinstance(item, m.Script) else item
        if not (isinstance(half, m.Bracket) and half.tall):
            line.append(item)
        elif half.text in _OPENING:
            open_.append((half.text, line))
            line = []
        else:
            left, before = open_.pop() if open_ else ("", [])
            fence = m.Fence(m.Row(tuple(line)), left, half.text)
            line = [*before, replace(item, base=fence) if isinstance(item, m.Script) else fence]
    for left, before in reversed(open_):
        line = [*before, m.Fence(m.Row(tuple(line)), left, "")]
    return line


class _Printer:
    def __init__(self, numbers: NumberStyle, bold: bool = False) -> None:
        self._numbers, self._bold = numbers, bold
        self._upright = f'<m:sty m:val="{"b" if bold else "p"}"/>'

    def argument(self, tag: str, node: m.Math | None) -> str:
        return f"<m:{tag}>{self.row([node])}</m:{tag}>" if node else f"<m:{tag}/>"

    def row(self, nodes: Sequence[m.Math]) -> str:
        items = _fenced([part for n in nodes for part in (n.items if isinstance(n, m.Row) else [n])])
        parts, index = [], 0
        while index < len(items):
            item, end = items[index], index + 1
            if large := _large_operator(item):
                end = next((i for i in range(end + 1, len(items)) if _is_infix(items[i])), len(items))
                parts.append(self._large(large, items[index + 1 : end]))
            else:
                lone = _is_infix(item) and (index == 0 or _is_infix(items[index - 1]))
                sign = isinstance(item, m.Op) and item.text == "−" and item.tight and end < len(items)
                parts.append(_run("−") if sign else _NOTHING * lone + self._show(item))
            index = end
        return "".join(parts) + _NOTHING * (not items or _is_infix(items[-1]))

    def _large(self, script: m.Script, operand: Sequence[m.Math]) -> str:
        assert isinstance(script.base, m.Op)
        sign = script.base.text
        return (
            f'<m:nary><m:naryPr><m:chr m:val="{sign}"/>'
            f'<m:limLoc m:val="{"undOvr" if sign in "∑∏" else "subSup"}"/>'
            f'<m:subHide m:val="{int(not script.sub)}"/><m:supHide m:val="{int(not script.sup)}"/></m:naryPr>'
            f"{self.argument('sub', script.sub)}{self.argument('sup', script.sup)}"
            f"<m:e>{self.row(operand)}</m:e></m:nary>"
        )

    def _show(self, node: m.Math) -> str:
        part = self.argument
        match node:
            case m.Num(digits, money):
                text = self._numbers.digits(digits, money)
                # Or the separators would be spaced as punctuation.
                return _run(text, "<m:lit/>" * (money or THIN_SPACE in text) + self._upright * self._bold)
            case m.Op(text) if _is_infix(node) or text == "′":
                return _run(text)
            case m.Op(text, False) if text in ",;":
                return words(f"{text} ")
            case m.Op(text) | m.Bracket(text) | m.Ident(text, True):
                return _run(text, "<m:lit/>" + self._upright)
            case m.Ident(text):
                # Letter by letter, since `in` or `to` is a keyword in LibreOffice.
                return "".join(_run(letter, '<m:sty m:val="bi"/>' * self._bold) for letter in text)
            case m.Word(text):
                return words(text, "<w:b/>" * self._bold)
            case m.Space(em):
                space = next((space for most, space in _SPACES if em < most), "\u2003" * round(em))
                return words(space) if em > 0 else ""
            case m.Row(items):
                return self.row(items)
            case m.Script(base, sub, sup):
                tag = "sSubSup" if sub and sup else "sSub" if sub else "sSup"
                scripts = (part("sub", sub) if sub else "") + (part("sup", sup) if sup or not sub else "")
                return f"<m:{tag}>{part('e', base)}{scripts}</m:{tag}>"
            case m.Frac(above, below):
                return f"<m:f>{part('num', above)}{part('den', below)}</m:f>"
            case m.Root(body, index):
                hidden = "" if index else '<m:radPr><m:degHide m:val="1"/></m:radPr>'
                return f"<m:rad>{hidden}{part('deg', index)}{part('e', body)}</m:rad>"
            case m.Fence(body, left, right):
                ends = f'<m:begChr m:val="{xml_text(left)}"/><m:endChr m:val="{xml_text(right)}"/>'
                return f"<m:d><m:dPr>{ends}</m:dPr>{part('e', body)}</m:d>"
            case m.Accent(base, "bar" | "under" as kind):
                side = "top" if kind == "bar" else "bot"
                return f'<m:bar><m:barPr><m:pos m:val="{side}"/></m:barPr>{part("e", base)}</m:bar>'
            case m.Accent(base, kind):
                return f'<m:acc><m:accPr><m:chr m:val="{_ACCENTS[kind]}"/></m:accPr>{part("e", base)}</m:acc>'
            case m.Grid(rows, left):
                aligns = ["left" if left else "center"] * max(map(len, rows))
                return _matrix([[self.row([cell]) for cell in cells] for cells in rows], aligns, 240)
            case m.Bold(body):
                return _Printer(self._numbers, bold=True).row([body])
        raise TypeError(node)


def to_omml(node: m.Math, numbers: NumberStyle) -> str:
    """A formula within a line of text."""
    return f"<m:oMath>{_Printer(numbers).row([node])}</m:oMath>"


def lines_to_omml(lines: Sequence[m.Line], numbers: NumberStyle, tail: str = "") -> str:
    """One displayed equation whose last line ends in the runs of `tail`.

    Its lines are the rows of a matrix: the one form of alignment that Word and LibreOffice both keep.
    """
    printer = _Printer(numbers)
    if len(lines) == 1:
        body = printer.row([*filter(None, [lines[0].left]), lines[0].right]) + tail
    else:
        rows = [[printer.row([line.left]) if line.left else "", printer.row([line.right])] for line in lines]
        rows[-1][1] += tail
        body = _matrix(rows, ("right", "left"), 60)
    return (
        '<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
        f"<m:oMath>{body}</m:oMath></m:oMathPara>"
    )
