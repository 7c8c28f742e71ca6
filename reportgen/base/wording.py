"""Every word that reportgen itself puts in a report, from `templates/wording/<language>/`."""

import re
from collections.abc import Mapping
from functools import lru_cache

import yaml

from reportgen.base.errors import ReportError
from reportgen.base.resources import shipped

LANGUAGES = ("id", "en")


@lru_cache(maxsize=len(LANGUAGES))
def shipped_wording(language: str) -> Mapping[str, str]:
    if language not in LANGUAGES:
        raise ReportError(f"`{language}` is not a language of reportgen", fix="use `id` or `en`")
    texts: dict[str, str] = {}
    for path in sorted((shipped("templates") / "wording" / language).glob("*.yaml")):
        texts |= yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return texts


class Wording:
    """`words("continued", name="Tabel 3.1")` fills the `{name}` of that text."""

    def __init__(self, language: str = "id", reworded: Mapping[str, str] | None = None) -> None:
        self.language = language
        self._texts = {**shipped_wording(language), **(reworded or {})}

    @staticmethod
    @lru_cache(maxsize=8)
    def shared(language: str, reworded: tuple[tuple[str, str], ...]) -> "Wording":
        """The same object for the same words, so that what was typeset with it serves the next build too."""
        return Wording(language, dict(reworded))

    def __contains__(self, key: str) -> bool:
        return key in self._texts

    def without_fields(self, key: str) -> str | None:
        """The text, if there is one and it has nothing to fill in."""
        text = self._texts.get(key)
        return None if text is None or "{" in text else text

    def __call__(self, key: str, /, **fields: object) -> str:
        text = self._texts[key]
        # Not `str.format`: a reworded text must not reach into Python objects.
        if not fields or "{" not in text:
            return text
        return re.sub(r"\{(\w+)\}", lambda found: str(fields.get(found[1], found[0])), text)
