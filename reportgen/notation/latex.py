"""The math tree, and plain text, as LaTeX that pdflatex accepts with amsmath and amssymb alone."""

import re
import unicodedata

from reportgen.base.numbers import THIN_SPACE, NumberStyle
from reportgen.notation import tree as m
from reportgen.notation.greek import GREEK

_COMMANDS = {
    "ε": "varepsilon", "ϵ": "epsilon", "ϑ": "vartheta", "ς": "varsigma", "ϱ": "varrho", "µ": "mu",
    "×": "times", "⋅": "cdot", "·": "cdot", "÷": "div", "±": "pm", "∓": "mp", "≤": "leq", "≥": "geq",
    "⩽": "leqslant", "⩾": "geqslant", "≠": "neq", "≈": "approx", "≡": "equiv", "∼": "sim", "≃": "simeq",
    "≅": "cong", "∝": "propto", "≪": "ll", "≫": "gg", "→": "rightarrow", "←": "leftarrow",
    "↔": "leftrightarrow", "⇒": "Rightarrow", "⇐": "Leftarrow", "⇔": "Leftrightarrow",
    "⟶": "longrightarrow", "⟹": "Longrightarrow", "↑": "uparrow", "↓": "downarrow", "∑": "sum", "∏": "prod",
    "∫": "int", "∬": "iint", "∮": "oint", "∂": "partial", "∇": "nabla", "∞": "infty", "√": "surd",
    "∈": "in", "∉": "notin", "⊂": "subset", "⊆": "subseteq", "∪": "cup", "∩": "cap", "∧": "wedge",
    "∨": "vee", "¬": "neg", "∀": "forall", "∃": "exists", "∅": "varnothing", "⌀": "varnothing", "⊥": "perp",
    "⟂": "perp", "∥": "parallel", "‖": "Vert", "∣": "mid", "∠": "angle", "∘": "circ", "∙": "bullet",
    "∗": "ast", "⋆": "star", "⊗": "otimes", "⊕": "oplus", "⋯": "cdots", "⋮": "vdots", "⋱": "ddots",
    "⌈": "lceil", "⌉": "rceil", "⌊": "lfloor", "⌋": "rfloor", "⟨": "langle", "⟩": "rangle", "ℓ": "ell",
    "∴": "therefore", "∆": "Delta", "△": "triangle", "□": "square", "✓": "checkmark", "✔": "checkmark",
    "✗": "times", "➤": "blacktriangleright",
}  # fmt: skip
_MATH = {
    **{letter: f"\\{name} " for name, letter in GREEK.items() if name != "eps"},
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True)),
    **{sign: f"\\{name} " for sign, name in _COMMANDS.items()},
    **{c: f"\\{c}" for c in "{}%&#$_"},
    "−": "-", "′": "\\prime ", "″": "\\prime\\prime ", "°": "{}^\\circ ", "…": "\\ldots ",
    "\\": "\\backslash ",
    "~": "\\sim ", "^": "\\wedge ",
}  # fmt: skip
_TEXT = {
    **{c: f"\\{c}" for c in "{}%&#$_"},
    **{c: f"\\textsuperscript{{{d}}}" for c, d in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺", "0123456789+", strict=True)},
    **{c: f"\\textsubscript{{{d}}}" for d, c in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    "\\": "\\textbackslash{}", "~": "\\textasciitilde{}", "^": "\\textasciicircum{}", "<": "\\textless{}",
    ">": "\\textgreater{}", "|": "\\textbar{}", "[": "{[}", "]": "{]}", "`": "\\textasciigrave{}",
    '"': "\\textquotedbl{}", "\u00a0": "~", THIN_SPACE: "\\,", "\u2009": "\\,", "⁻": "\\textsuperscript{$-$}",
    "′": "$'$", "\n": " ", "\u200b": "\\allowbreak{}", "\u00ad": "\\-",
}  # fmt: skip
# What the T1 and TS1 encodings can set, beyond ASCII.
_SETTABLE = re.compile(r"[ -~¡-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-ž–—‘’‚“”„†‡•…‰€™]")
_ACCENTS = {"bar": "overline", "under": "underline"}


def escape(text: str) -> str:
    """Text that LaTeX prints as it stands. A character that pdflatex lacks shows as its code point."""

    def one(c: str) -> str:
        if c in _TEXT:
            return _TEXT[c]
        if _SETTABLE.match(c):
            return c
        return f"\\ensuremath{{{_MATH[c].strip()}}}" if c in _MATH else f"{{[}}U+{ord(c):04X}{{]}}"

    # The braces stop `--` and `,,` from becoming one glyph.
    return re.sub(r"([-,'])(?=\1)", r"\1{}", "".join(map(one, unicodedata.normalize("NFC", text))))


def _letters(text: str) -> str:
    def one(c: str) -> str:
        return _MATH.get(c) or (c if c.isascii() and c.isprintable() else f"\\text{{{escape(c)}}}")

    return "".join(one(c if c in _MATH else unicodedata.normalize("NFKC", c)[0]) for c in text)


def to_latex(node: m.Math, numbers: NumberStyle) -> str:
    def show(node: m.Math) -> str:
        match node:
            case m.Num(digits, money):
                return numbers.digits(digits, money).replace(",", "{,}").replace(THIN_SPACE, "\\,")
            case m.Op(text, tight):
                return f"{{{_letters(text).strip()}}}" if tight else f" {_letters(text).strip()} "
            case m.Row(items):
                return "".join(map(show, items))
            case m.Ident(text, upright):
                if not text.isascii() or (len(text) == 1 and not upright):
                    return _letters(text)
                return f"\\{'mathrm' if upright else 'mathit'}{{{_letters(text)}}}"
            case m.Word(text):
                return f"\\text{{{escape(text)}}}"
            case m.Space(em):
                return "\\," if 0 < em < 0.2 else "\\;" if 0 < em < 0.3 else f"\\hspace{{{em}em}}"
            case m.Script(base, sub, sup):
                head = show(base).strip() if isinstance(base, m.Ident | m.Num | m.Op) else f"{{{show(base)}}}"
                return head + (f"_{{{show(sub)}}}" if sub else "") + (f"^{{{show(sup)}}}" if sup else "")
            case m.Frac(above, below, full_size):
                return f"\\{'dfrac' if full_size else 'frac'}{{{show(above)}}}{{{show(below)}}}"
            case m.Root(body, index):
                return "\\sqrt" + (f"[{{{show(index)}}}]" if index else "") + f"{{{show(body)}}}"
            case m.Fence(body, left, right):
                if not m.is_tall(body):
                    return _letters(left) + show(body) + _letters(right)
                return f"\\left{_letters(left) or '.'}{show(body)}\\right{_letters(right) or '.'}"
            case m.Bracket(text, tall):
                return ("\\bigg" if tall and text else "") + _letters(text)
            case m.Accent(base, kind):
                return f"\\{_ACCENTS.get(kind, kind)}{{{show(base)}}}"
            case m.Grid(rows, left):
                columns = ("l" if left else "c") * max(map(len, rows))
                lines = " \\\\ {}".join(" & ".join(map(show, cells)) for cells in rows)
                return f"\\begin{{array}}{{@{{}}{columns}@{{}}}}{lines}\\end{{array}}"
            case m.Bold(body):
                return f"\\boldsymbol{{{show(body)}}}"
        raise TypeError(node)

    return re.sub(" +", " ", show(node)).strip()
