"""Names and display symbols, such as `rho_min`, `f'c` or `M_u^+`, as typeset math."""

import re
from functools import lru_cache

from reportgen.notation.tree import Ident, Math, Num, Op, Row, Script, Word, row

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau "
    "upsilon phi chi psi omega"
)
_SMALL = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυϕχψω", strict=True))
# The other capitals look Latin, and `Mu` is a factored moment.
_OWN_CAPITALS = "γδθλξπσϕψω"
GREEK = {
    **_SMALL,
    **{name.capitalize(): letter.upper() for name, letter in _SMALL.items() if letter in _OWN_CAPITALS},
    "eps": "ε",
    "varphi": "φ",
}
# A Greek name counts only as a whole word or before a capital, so `num` and `pile` stay Latin.
_PIECE = re.compile(rf"({'|'.join(sorted(GREEK, key=len, reverse=True))})(?![a-z])|[A-Za-z]+|\d+|.", re.S)
_SYMBOL = re.compile(
    r"(?P<base>[^_^']+)(?P<primes>'*)(?P<tail>[^_^']*)(?:_(?P<sub>[^^']*))?(?P<late>'*)(?:\^(?P<sup>.*))?"
)


def _pieces(text: str, words_upright: bool) -> Math:
    found: list[Math] = []
    for match in _PIECE.finditer(text):
        piece = GREEK[match[1]] if match[1] else match[0]
        if piece.isascii() and piece.isdigit():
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
