"""Calc text into tokens. Units are read here, because only their place tells them from names."""

import math
import re
from typing import NamedTuple

from reportgen.base import limits
from reportgen.base.errors import ReportError, suggest
from reportgen.base.signs import CURLY_QUOTES, FROM_SUPERSCRIPTS, keyboard_signs
from reportgen.base.units import ATOMS, JOINERS, LOOSE_POWER, MODEST, PART, YIELDING, atoms_of

KEYWORDS = frozenset(["if", "else", "and", "or", "not", "check", "pi"])
RELATIONS = ("<", "<=", ">", ">=", "=", "!=")
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
NAME = rf"[^\W\d_{_SUPERSCRIPTS}](?:[^\W{_SUPERSCRIPTS}]|')*"
_TOKEN = re.compile(
    rf"""\s*(?:(?P<number>(?:[0-9]+(?:[.,][0-9]+)*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
    |(?P<name>{NAME})
    |(?P<string>"[^"]*")
    |(?P<raised>⁻?[{_SUPERSCRIPTS}]+)
    |(?P<op>-?->|\*\*|<=|>=|==|!=|<>|[-+*/^()\[\];,<>=.·⋅÷−–√]))""",
    re.X,
)
_SAME = {"**": "^", "·": "*", "⋅": "*", "÷": "/", "−": "-", "–": "-", "<>": "!=", "==": "=", "-->": "->"}
_WORD = re.compile(NAME)
_KEY = re.compile(r"\w[\w']*")
_SIDE_ENDS = re.compile(r"\s*(?:$|-?->|[<>=!])")
# Matched against the texts of the last tokens, joined by spaces.
_POWER_OF_TEN = re.compile(r"(?:^| )(10 \^ (?:\( ([-+] )?(\d+) \)|([-+] )?(\d+)))$")


class Token(NamedTuple):
    kind: str
    text: str


class Vocabulary(NamedTuple):
    """The units that give way to names. Each may start a unit, but follows a `/` only if it is `free`."""

    # The project's own, beside those of the language.
    own: frozenset[str] = frozenset()
    free: frozenset[str] = frozenset()
    # For text that holds no names, so that all are free.
    anywhere: bool = False

    def has(self, word: str, leads: bool) -> bool:
        if leads or self.anywhere:
            return word in MODEST or word in self.own or (leads and word in YIELDING)
        return word in self.free


USUAL = Vocabulary()


def tokenize(text: str, words: Vocabulary = USUAL) -> list[Token]:
    if len(text) > limits.FORMULA_LENGTH:
        raise ReportError(
            f"this line is longer than {limits.FORMULA_LENGTH} characters", fix="split it into steps"
        )
    text = _as_typed(text).rstrip()
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if not match:
            raise _meaningless(text[position:].lstrip()[0])
        kind, position = match.lastgroup or "", match.end()
        word = _SAME.get(match[kind], match[kind])
        if kind == "raised":
            after_ten = tokens[-1:] == [Token("number", "10")]
            sign = [Token("op", "-")] if word[0] == "⁻" else []
            digits = word.lstrip("⁻").translate(FROM_SUPERSCRIPTS)
            tokens += [Token("op", "^"), *sign, Token("number", digits)]
            position = _unit_after(text, position, tokens, words) if after_ten else position
            continue
        tokens.append(Token("op", "pi") if word == "π" else Token("op" if word in KEYWORDS else kind, word))
        if word == "." and (key := _KEY.match(text, position)):
            tokens.append(Token("name", key[0]))
            position = key.end()
        elif word == "->" or (word == "[" and not re.match(r'\s*("|[0-9]+\s*\])', text[position:])):
            end = re.compile(r"-?->|\]|$").search(text, position)
            assert end
            tokens.append(Token("unit", text[position : end.start()].strip()))
            position = end.start()
        elif kind == "number" or word == ")":
            position = _unit_after(text, position, tokens, words)
    return tokens


def _as_typed(text: str) -> str:
    if text.isascii():
        return text
    text = re.sub("[′’]", "'", re.sub(f"[{CURLY_QUOTES}]", '"', text))
    # A raised dot also joins units, and the other three never do: `1000 mm÷s` divides by a name.
    parts = re.split(r'("[^"]*"|[·⋅÷−–])', re.sub("[−–]>", "->", text))
    return "".join(part if index % 2 else keyboard_signs(part) for index, part in enumerate(parts))


def _meaningless(character: str) -> ReportError:
    fixes = {
        ":": "divide with `/`, and define a name with `=`",
        "{": "group with round brackets",
        "%": "a percentage stands right after its number, as in `5%`",
        "±": "give each sign a line of its own",
        "∑": "write `sum(table; formula)`",
        "∛": "write `x^(1/3)`",
        '"': "close the quote",
    }
    name = character if character.isprintable() else f"U+{ord(character):04X}"
    return ReportError(
        f"`{name}` has no meaning in a formula",
        fix=fixes.get(character, "retype it, or remove it; a label starts with `#`"),
    )


def _unit_after(text: str, start: int, tokens: list[Token], words: Vocabulary) -> int:
    """Add the unit that stands at `start`, if one does, and give the position after it."""
    start += len(text[start:]) - len(text[start:].lstrip())
    end = _unit_end(text, start, start, words)
    if end == start:
        if (word := _WORD.match(text, start)) and word[0] not in KEYWORDS - {"pi"}:
            raise _not_a_unit(word[0], tokens[-1].text, text[word.end() :])
        return end
    _fold_power_of_ten(tokens)
    while (longer := _with_loose_power(text, start, end, tokens, words)) > end:
        end = longer
    tokens.append(Token("unit", text[start:end]))
    return end


def _unit_end(text: str, start: int, end: int, words: Vocabulary) -> int:
    """Where the unit from `start` ends, given that it reaches at least `end`."""
    while end == start or (end < len(text) and text[end] in JOINERS):
        position = end if end == start else end + 1
        part = PART.match(text, position)
        # After `/`, a spelling such as `t` is always a name.
        if not part or not (atoms_of(part[1]) or words.has(part[1], leads=position == start)):
            break
        # `mm_x` and `min(` are a name and a call, not units.
        if re.match(r"[\w'(]", text[part.end() : part.end() + 1]):
            break
        if position > start and text[end] == "-" and not _is_moment(text[start : part.end()]):
            break
        end = part.end()
    return end


def _with_loose_power(text: str, start: int, end: int, tokens: list[Token], words: Vocabulary) -> int:
    """The unit's end, past a power such as `**2` or `^(-1)` if that belongs to the unit.

    In `q*6 m**2` the power may as well be the whole quantity's, and so it stays an operator.
    """
    unit, power = text[start:end], LOOSE_POWER.match(text, end)
    if not power or not unit[-1].isalpha():
        return end
    longer = _unit_end(text, start, power.end(), words)
    compound = any(joiner in unit for joiner in JOINERS) or _is_moment(unit)
    per_metre = text[power.end() : longer] in ("/m", "/m'")
    stands_alone = _starts_side(tokens) and _SIDE_ENDS.match(text, longer)
    return longer if compound or per_metre or stands_alone else end


def _starts_side(tokens: list[Token]) -> bool:
    """Whether the number or bracket that ends `tokens` is the first thing on its side of `=` or `<=`."""
    index, depth = len(tokens), 0
    while index:
        index -= 1
        depth += {")": 1, "(": -1}.get(tokens[index].text, 0)
        if depth == 0:
            break
    while index and tokens[index - 1].text in ("-", "+"):
        index -= 1
    return not index or tokens[index - 1].text in (*RELATIONS, "check")


def _fold_power_of_ten(tokens: list[Token]) -> None:
    """`2*10^5` before a unit becomes the one number `2e5`, or the unit would be the exponent's."""
    found = _POWER_OF_TEN.search(" ".join(token.text for token in tokens[-6:]))
    if not found:
        return
    exponent = "".join(filter(None, found.groups()[1:])).replace(" ", "")
    del tokens[-len(found[1].split()) :]
    mantissa = "1"
    last = [token.text for token in tokens[-4:]]
    if last[-1:] == ["*"] and len(tokens) > 1 and tokens[-2].kind == "number":
        before = [text for text in last[:-2] if text != "-"][-1:]
        if before == ["/"]:
            number = f"{last[-2]}*10^{exponent}"
            raise ReportError(
                f"`/{number}` before a unit can be read in two ways",
                fix=f"put the whole divisor in brackets, as in `/({number} MPa)`",
            )
        if before != ["^"] and "e" not in last[-2].lower():
            mantissa = last[-2]
            del tokens[-2:]
    tokens.append(Token("number", f"{mantissa}e{exponent}"))


def _is_moment(unit: str) -> bool:
    """A hyphen joins a force and a length, as in `kN-m`; anywhere else it subtracts."""
    word = unit.replace("-", "").rstrip("0123456789²^")
    return len(atoms_of(word) or YIELDING.get(word, ())) == 2


def _not_a_unit(word: str, before: str, rest: str) -> ReportError:
    shown = "(...)" if before == ")" else before
    fix = f"multiplication is always written: `{shown}*{word}{'(...)' * rest.startswith('(')}`"
    if word in ("x", "X") and rest.strip():
        fix = "multiply with `*`, not `x`"
    elif word in ("T", "M", "S"):
        fix = f"as a unit it is `{word.lower()}`. Otherwise, {fix}"
    elif len(word) > 1 and not rest.startswith("(") and (near := suggest(word, ATOMS)):
        fix = f"{near} Otherwise, {fix}"
    return ReportError(f"`{word}` after `{before}` is not a unit", fix=fix)


def number_value(typed: str) -> tuple[str, float]:
    """A number's text with a decimal point, and its value."""
    if typed.count(".") + typed.count(",") > 1:
        fix = "write numbers without thousands separators, and split arguments with `;`"
        raise ReportError(f"`{typed}` is not a number", fix=fix)
    mantissa, _, exponent = typed.replace(",", ".").lower().partition("e")
    mantissa = f"0{mantissa}" if mantissa[0] == "." else mantissa
    value = float(f"{mantissa}e{exponent[:8] or 0}")
    if len(typed) > 100 or not math.isfinite(value) or (value == 0 and mantissa.strip("0.")):
        raise ReportError(
            f"`{typed[:30]}` is too large or too small to compute with", fix="check its exponent"
        )
    return (f"{mantissa}e{int(exponent)}" if exponent else mantissa), value
