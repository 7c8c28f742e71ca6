"""The editions of each standard, read from `editions/`, and the tables that belong to none."""

import re
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import yaml

from reportgen.base.errors import ReportError, suggest

EDITIONS = {
    "concrete": {
        "SNI 2847:2019": "sni2847-2019",
        "SNI 2847:2013": "sni2847-2013",
        "SNI 2847:2002": "sni2847-2002",
    },
    "seismic": {"SNI 1726:2019": "sni1726-2019", "SNI 1726:2012": "sni1726-2012"},
    "loads": {"SNI 1727:2020": "sni1727-2020", "PPPURG 1987": "pppurg-1987"},
}


@dataclass(frozen=True, slots=True)
class Rule:
    """`source` is the standard to cite, and is empty for a matter of practice."""

    value: str
    source: str
    clause: str


@dataclass(frozen=True, slots=True)
class Edition:
    name: str
    rules: dict[str, Rule]
    # Every number in them is text, as it is to be printed.
    tables: dict[str, Any]


@lru_cache(maxsize=16)
def read(name: str) -> Any:
    text = (Path(__file__).parent / f"{name}.yaml").read_text(encoding="utf-8")
    return yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))


@lru_cache(maxsize=16)
def _load(file: str) -> Edition:
    own = read(f"editions/{file}")
    base = _load(own["like"]) if "like" in own else Edition(own["name"], {}, {})
    rules = {}
    for key in {**base.rules, **own["rules"]}:
        before, rule = base.rules.get(key, Rule("", base.name, "")), own["rules"].get(key, {})
        source = rule.get("source", own["name"] if before.source == base.name else before.source)
        rules[key] = Rule(
            rule.get("value", before.value), "" if source == "none" else source, rule.get("clause", "")
        )
        if "borrows" in own and key not in own["rules"]:
            rules[key] = before
    return Edition(own["name"], rules, base.tables | own.get("tables", {}))


def edition(field: str, name: str) -> Edition:
    """By its name, however it is spaced, or by its year alone."""

    def bare(text: str) -> str:
        return re.sub(r"\W|\b03\b", "", text).upper()

    for known, file in EDITIONS[field].items():
        if bare(name) in (bare(known), known[-4:]):
            return _load(file)
    known_names = EDITIONS[field]
    raise ReportError(
        f"`{name}` is not an edition for {field}",
        fix=suggest(name, known_names, f"use {' or '.join(known_names)}"),
    )


def factor_names() -> list[str]:
    """Every rule that an author may override."""
    editions = (_load(next(iter(files.values()))) for files in EDITIONS.values())
    looked_up = ["Fa", "Fv", "Ie", "Ct", "period_exponent", "Cu", "xi"]
    return [key for found in editions for key, rule in found.rules.items() if rule.value] + looked_up
