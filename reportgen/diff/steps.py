"""What happened to each step, and to the settings."""

from reportgen.diff.changes import Change, Rewording
from reportgen.diff.pairing import Pairing
from reportgen.diff.revision import Entry, Revision
from reportgen.diff.sameness import is_residue, same_formula, same_value

# These only name files, whose content is compared, or renumber the report.
_IDLE_SETTINGS = (
    "format", "chapters", "appendices", "abstract", "basis", "bibliography", "first_chapter", "first_page",
)  # fmt: skip
_LATER_DEFAULTS = {
    "detail": "standard",
    "all_checks": False,
    "pdf_a": False,
    "standards.foundations": "SNI 8460:2017",
}


def changed_settings(old: Revision, new: Revision) -> dict[str, Change]:
    if not (old.settings and new.settings):
        return {}
    sources = old.setting_sources | new.setting_sources
    return {
        key: Change(key, key, "setting", old=was, new=now, source=sources.get(key, ""))
        for key in new.settings | old.settings
        if key not in _IDLE_SETTINGS and (was := old.settings.get(key)) != (now := new.settings.get(key))
        # A record older than a setting lacks it, which is as good as its default.
        if [value for value in (was, now) if value is not None] != [_LATER_DEFAULTS.get(key, [])]
    }


def changed_steps(pairing: Pairing, settings: dict[str, Change]) -> dict[Entry, Change]:
    """Keyed by the new step, or by the old one where it was removed."""
    changes: dict[Entry, Change] = {}
    edited = pairing.new.edited_since(pairing.old)

    def turn_above(*steps: Entry | None) -> Change | None:
        decisions = (decision for step in steps if step for decision in step.decisions)
        found = (changes.get(pairing.after.get(decision, decision)) for decision in decisions)
        return next((change for change in found if change and change.is_turn), None)

    for step in pairing.new.steps:
        change = Change(step.id, step.name, "added", after=step, source=step.source, case=step.case)
        old = pairing.before.get(step)
        change.turned_by = turn_above(step, old)
        if old is None:
            changes[step] = change
            continue
        change.before = old
        change.moved = old.passed != step.passed or not same_value(old, step)
        # A branch that is put in above only renumbers the one that is taken.
        change.moved &= not (step.decision and same_formula(old.decision, step.decision))
        if change.moved and old.passed == step.passed and is_residue(old, step):
            touched = any(used in changes and changes[used].moved for used in step.uses)
            rebound = [pairing.after.get(used) for used in old.uses] != step.uses
            set_ = not settings.keys().isdisjoint(step.settings)
            change.moved = touched or rebound or set_ or change.rewritten or step.kind == "input"
        renamed = pairing.scopes.members.get(old.member)
        change.rewordings = [
            Rewording(name, was, now)
            for name in ("label", "clause", "symbol")
            if (was := getattr(old, name)) != (now := getattr(step, name))
            if not (renamed and was.replace(old.member, renamed) == now)
            # These only borrow the label of their first use.
            if not (step.is_datum or step.is_argument)
        ]
        if change.moved or change.rewritten or change.switched or change.rewordings:
            _classify(change, old, step, settings, step.procedure in edited)
            changes[step] = change
    for step in pairing.removed:
        changes[step] = Change(step.id, step.name, "removed", before=step, source=step.source, case=step.case)
        changes[step].turned_by = turn_above(step)
    return changes


def _classify(change: Change, old: Entry, new: Entry, settings: dict[str, Change], is_edited: bool) -> None:
    """A procedure writes other formulas for other inputs, so they count only if its file `is_edited`."""
    by_setting = not settings.keys().isdisjoint((*old.settings, *new.settings))
    if old.passed != new.passed:
        change.kind = "verdict"
    elif change.turned_by:
        change.kind = "value"
    elif not (change.moved or change.rewritten or change.switched):
        change.kind = "text"
    elif old.is_given and new.is_given:
        # A factor of an edition, or a weight shown in newtons, is typed once and still follows a setting.
        follows = by_setting and (bool(new.procedure) or same_formula(old.formula, new.formula))
        change.kind = "value" if follows else "input"
    else:
        change.kind = "formula" if change.rewritten and (is_edited or not new.procedure) else "value"
