"""Names and display symbols, such as `rho_min`, `f'c` or `M_u^+`, as typeset math."""

import re
import unicodedata
from functools import lru_cache

from reportgen.base.errors import Doubt, ReportError
from reportgen.notation.from_latex import parse_inline
from reportgen.notation.greek import GREEK
from reportgen.notation.tree import Accent, Fence, Ident, Math, Num, Op, Row, Script, Word, row

# A Greek name counts only as a whole word or before a capital, so `num` and `pile` stay Latin.
_PIECE = re.compile(rf"({'|'.join(sorted(GREEK, key=len, reverse=True))})(?![a-z])|[A-Za-z]+|\d+|.", re.S)
_ACCENTS = {
    "\u0302": "hat", "\u0303": "tilde", "\u0304": "bar", "\u0305": "bar", "\u0307": "dot", "\u0308": "ddot",
    "\u20d7": "vec",
}  # fmt: skip
_SIGNS = {"+": "+", "-": "−", "−": "−", "/": "/", "*": "⋅", "×": "×", "·": "⋅"}
_SYMBOL = re.compile(
    r"(?P<base>[^_^']+)(?P<primes>'*)(?P<tail>[^_^']*)(?:_(?P<sub>[^^']*))?(?P<late>'*)(?:\^(?P<sup>.*))?"
)


def _with_accents_apart(text: str) -> str:
    """`ȳ` as a `y` and its bar, so that it is set like any other variable."""
    apart = (unicodedata.normalize("NFD", letter) for letter in text)
    return "".join(new if new[1:] in _ACCENTS else old for old, new in zip(text, apart, strict=True))


def _pieces(text: str, words_upright: bool) -> Math:
    found: list[Math] = []
    for match in _PIECE.finditer(_with_accents_apart(text)):
        piece = GREEK[match[1]] if match[1] else match[0]
        if piece in _ACCENTS and found:
            found[-1] = Accent(found[-1], _ACCENTS[piece])
        elif piece.isascii() and piece.isdigit():
            found.append(Num(piece))
        elif piece in "+-−,/*":
            found.append(Op(piece.replace("-", "−"), tight=True))
        elif piece.isalpha() and (piece.isascii() or "Α" <= piece <= "ϵ"):
            capital_greek = not piece.isascii() and piece.isupper()
            found.append(Ident(piece, upright=capital_greek or (words_upright and len(piece) > 2)))
        else:
            found.append(Word(piece))
    return row(*found)


@lru_cache(maxsize=4096)
def symbol(name: str) -> Math:
    if not symbol_doubts(name) and (latex := _as_latex(name)):
        return parse_inline(latex)
    terms = _terms(name.strip("$"))
    return row(*(Op(_SIGNS[t], tight=t == "/") if index % 2 else _simple(t) for index, t in enumerate(terms)))


def is_word(name: str) -> bool:
    """`Volume` and `unit_price` are words, while `phiM_n`, `N_SPT` and `gamma` are symbols."""
    first = re.split(r"[\W\d_]", name)[0]
    return len(first) > 3 and first[1:].islower() and first not in GREEK


def with_subscript(plain: Math, word: str) -> Math:
    """`Q_s` as `Q_s,word`."""
    *before, last = plain.items if isinstance(plain, Row) else (plain,)
    if any(isinstance(item, Op) for item in before):
        return Script(Fence(plain), Word(word))
    if not isinstance(last, Script):
        return row(*before, Script(last, Word(word)))
    below = row(last.sub, Op(",", tight=True), Word(word)) if last.sub else Word(word)
    return row(*before, Script(last.base, below, last.sup))


@lru_cache(maxsize=4096)
def symbol_doubts(name: str) -> tuple[Doubt, ...]:
    """A warning for a symbol whose LaTeX cannot be read, and is printed as its letters."""
    try:
        if latex := _as_latex(name):
            parse_inline(latex)
    except ReportError as error:
        problem = error.problems[0]
        return (Doubt(f"the symbol is printed as plain letters: {problem.message}", problem.fix),)
    return ()


def _as_latex(name: str) -> str:
    """The symbol as LaTeX, if it has a command that is no Greek letter."""
    latex = re.sub(r"(?<![\\A-Za-z])(?=(?:bar|overline|hat|tilde|d?dot|vec)\{)", r"\\", name.strip("$"))
    if all(command in GREEK for command in re.findall(r"\\([A-Za-z]+)", latex)):
        return ""
    return re.sub(r"(?<![\\A-Za-z])[A-Za-z]+", lambda word: GREEK.get(word[0], word[0]), latex)


def _terms(name: str) -> list[str]:
    """Terms and the signs between them, in turn. The sign in `x_i+1` or `M_u^+` belongs to a script."""
    found, start, depth = [], 0, 0
    for index, character in enumerate(name):
        depth += (character in "{(") - (character in "})")
        before, after = name[start:index], name[index + 1 :]
        if character not in _SIGNS or depth or not before.strip() or not after.strip() or before[-1] in "_^":
            continue
        if before[-1] == " " or not re.search("[_^][^{]*$", before) or "_" in after:
            found += [before.strip(), character]
            start = index + 1
    return [*found, name[start:].strip()]


def _simple(name: str) -> Math:
    if (inner := re.fullmatch(r"\(([^()]+)\)", name)) and len(_terms(inner[1])) > 1:
        return Fence(symbol(inner[1]))
    match = _SYMBOL.fullmatch(
        name.replace("′", "'").replace("’", "'").replace("{", "").replace("}", "").replace("\\", "")
    )
    if not match:
        return Word(name)
    base, sub = match["base"], ",".join(filter(None, [match["tail"], *(match["sub"] or "").split("_")]))
    if not sub and (numbered := re.fullmatch(r"([^\W\d]+)(\d+)", base)):
        base, sub = numbered.groups()
    primes = len(match["primes"] + match["late"])
    raised: list[Math] = [Op("′" * primes, tight=True)] if primes else []
    if match["sup"]:
        raised.append(_pieces(match["sup"], words_upright=True))
    body = _pieces(base, words_upright=False)
    if not sub and not raised:
        return body
    # Scripts hang on the last letter, whose height sets theirs.
    *before, letter = body.items if isinstance(body, Row) else (body,)
    below = _pieces(sub, words_upright=True) if sub else None
    return row(*before, Script(letter, below, row(*raised) if raised else None))
