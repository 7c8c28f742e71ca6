"""Signs that Word and the web put in place of the ones on a keyboard."""

import re

_LOOK_ALIKES = {
    "*": "×·⋅∙•∗⨯✕✖＊",
    "/": "÷⁄∕／",
    "-": "−–—‐‑‒－",
    "+": "＋",
    "=": "＝",
    "(": "（",
    ")": "）",
    "<=": "≤⩽≦",
    ">=": "≥⩾≧",
    "!=": "≠",
    "->": "→⇒⟶➔\uf0e0",
    "'": "′’‘´",
    "°": "˚",
    "Δ": "∆",
    "Ø": "∅⌀",
    "": "\u00ad\u200b\u200e\u200f\u2060\u2061\ufeff",
}
# Word's Symbol font keeps its signs in the private use area, at U+F000 plus the key that types them.
_SYMBOL_FONT = {
    0xF000 + ord(key): sign
    for key, sign in zip(
        "abgdezhqiklmnxoprstufcywjvJVABGDEZHQIKLMNXOPRSTUFCYW"
        "\xa3\xb3\xb4\xb8\xb9\xd6\xd7\xae\xb0\xb1\xa5\xbb\xba\xe5\xa2\xb7\xb6\xac\xde\xd0\xc6\xf2^"
        "0123456789+-=<>()[]/%,.:; ",
        "αβγδεζηθικλμνξοπρστυϕχψωφϖϑςΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ"
        "≤≥×÷≠√⋅→°±∞≈≡∑′•∂←⇒∠∅∫⊥"
        "0123456789+-=<>()[]/%,.:; ",
        strict=True,
    )
}
_IN_SYMBOL_FONT = re.compile("[\uf000-\uf0ff]")
_KEYBOARD = {ord(sign): plain for plain, signs in _LOOK_ALIKES.items() for sign in signs}
_FRACTIONS = {"½": "0.5", "¼": "0.25", "¾": "0.75"}

CURLY_QUOTES = "“”„‟"
FROM_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")


def real_signs(text: str) -> str:
    """With the signs that were pasted from Word's Symbol font as themselves."""
    return text.translate(_SYMBOL_FONT) if not text.isascii() and _IN_SYMBOL_FONT.search(text) else text


def keyboard_signs(code: str) -> str:
    """A formula, outside its quoted texts, as it would have been typed."""
    if code.isascii():
        return code
    code = re.sub(r"(?<=\d)\s*º", "°", code)
    code = re.sub(r"(?<![\w.,])[½¼¾]", lambda found: _FRACTIONS[found[0]], code)
    return code.translate(_SYMBOL_FONT).translate(_KEYBOARD)
