"""Changes to the prose and the figures. What only moved is no change."""

import re
from collections import Counter
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import lru_cache
from typing import Literal

from reportgen.diff.changes import Change
from reportgen.diff.matching import Matching, overlap
from reportgen.diff.pairing import Pairing
from reportgen.diff.revision import Figure, Passage, Revision

Fate = Literal["kept", "removed", "added"]
_WORD = re.compile(r"\s+|[\w{@](?:[\w}']|[.,:-](?=\w))*|.", re.S)


def _titles(revision: Revision) -> dict[str, str]:
    return {passage.scope: passage.text for passage in revision.prose if passage.kind == "heading"}


@lru_cache(maxsize=2048)
def _words(text: str) -> Counter[str]:
    return Counter(re.findall(r"\w+", text.casefold()))


def changed_prose(pairing: Pairing) -> list[Change]:
    scopes = pairing.scopes.new_name
    titles = {scopes.get(scope, scope): title for scope, title in _titles(pairing.old).items()}
    titles |= _titles(pairing.new)
    before = (p._replace(scope=scopes.get(p.scope, p.scope)) for p in pairing.old.prose)
    matching = Matching(before, pairing.new.prose)
    matching.by_key(lambda passage: passage)
    matching.by_key(lambda passage: (passage.kind, *passage.text.split()))
    unchanged = len(matching.pairs)
    matching.by_key(lambda passage: passage.scope if passage.kind == "heading" else None)

    def likeness(old: Passage, new: Passage) -> float:
        shared = overlap(_words(old.text), _words(new.text)) if old.kind == new.kind else 0
        near = old.scope == new.scope
        return shared + near if shared >= (0.3 if near else 0.6) else 0

    matching.by_likeness(likeness)
    # One that went and one that came in the same place are a rewrite, however little they share.
    lone = Counter((p.scope, p.kind) for p in (*matching.old, *matching.new))
    matching.by_key(lambda p: (p.scope, p.kind) if lone[p.scope, p.kind] == 2 else None)
    if sum(p.kind == "heading" for p in (*matching.old, *matching.new)) == 2:
        matching.by_key(lambda passage: passage.kind == "heading" or None)
    place = {passage: index for index, passage in enumerate(pairing.new.prose)}
    rows: list[tuple[Passage, str | None, str | None]] = [
        *((new, old.text, new.text) for old, new in matching.pairs[unchanged:]),
        *((new, None, new.text) for new in matching.new),
    ]
    rows.sort(key=lambda row: place[row[0]])
    rows += [(old, old.text, None) for old in matching.old]
    seen: Counter[str] = Counter()
    found = []
    for (scope, kind, _), old, new in rows:
        seen[name := f"{scope}#{kind}"] += 1
        name += f"~{seen[name]}" if seen[name] > 1 else ""
        found.append(Change(name, kind, "text", old=old, new=new, case=titles.get(scope, "")))
    marks = pairing.scopes.members.items()
    return [Change(f"{new}#mark", "mark", "text", old=old, new=new) for old, new in marks] + found


def changed_figures(pairing: Pairing) -> list[Change]:
    scopes, titles = pairing.scopes.new_name, _titles(pairing.old) | _titles(pairing.new)
    before = (f._replace(scope=scopes.get(f.scope, f.scope)) for f in pairing.old.figures)
    matching = Matching(before, pairing.new.figures)
    matching.by_key(lambda figure: (figure.scope, figure.caption, figure.digest))
    matching.by_key(lambda figure: (figure.caption, figure.digest))
    matching.by_key(lambda figure: figure.id)
    matching.by_key(lambda figure: (figure.scope, figure.caption))
    matching.by_key(lambda figure: figure.digest)
    matching.by_key(lambda figure: figure.caption or None)

    def change(figure: Figure, old: str | None, new: str | None) -> Change:
        name = figure.caption or figure.id
        return Change(figure.id, name, "figure", old=old, new=new, case=titles.get(figure.scope, ""))

    found = []
    for old, new in matching.pairs:
        if old.digest != new.digest:
            found.append(change(new, old.digest, new.digest))
        if old.caption != new.caption:
            case = titles.get(new.scope, "")
            found.append(
                Change(f"{new.id}#caption", "caption", "text", old=old.caption, new=new.caption, case=case)
            )
    found += [change(figure, None, figure.digest) for figure in matching.new]
    return found + [change(figure, figure.digest, None) for figure in matching.old]


def by_word(old: str, new: str) -> Iterator[tuple[Fate, str]]:
    """Both texts as one run of pieces."""
    a, b = _WORD.findall(old), _WORD.findall(new)
    matcher = SequenceMatcher(str.isspace, a, b, autojunk=len(b) > 2000)
    gone = come = ""
    for tag, i, i_end, j, j_end in matcher.get_opcodes():
        was, now = "".join(a[i:i_end]), "".join(b[j:j_end])
        # A space between two changed words belongs to the change.
        if tag != "equal" or (was.isspace() and (gone or come) and i_end < len(a) and j_end < len(b)):
            gone, come = gone + was, come + now
            continue
        yield from _edit(gone, come)
        gone = come = ""
        yield "kept", was
    yield from _edit(gone, come)


def _edit(gone: str, come: str) -> Iterator[tuple[Fate, str]]:
    if gone:
        yield "removed", gone
    if come:
        yield "added", come
