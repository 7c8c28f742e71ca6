"""Call a procedure, for one member or for a table of them, and settle its verdict."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial
from typing import Any, cast, get_args

from reportgen.base.errors import LimitError, ReportError, Source, suggest
from reportgen.calc.running.calculation import Calculation
from reportgen.data.nodes import fold
from reportgen.procedures.calling.arguments import Arguments
from reportgen.procedures.calling.audit import audit
from reportgen.procedures.calling.call import Call, Setting
from reportgen.procedures.calling.members import is_set_apart, members_in, with_own_forces
from reportgen.procedures.calling.quota import Quota
from reportgen.procedures.calling.rules import read_edition
from reportgen.procedures.calling.unused import Unused
from reportgen.procedures.files.procedure import Procedure
from reportgen.procedures.files.proofreading import proofread
from reportgen.procedures.files.shelf import Shelf
from reportgen.procedures.result import Column, Detail, Entry, Remark, Result, Results
from reportgen.procedures.running.frame import Frame
from reportgen.procedures.running.run import run
from reportgen.procedures.running.steps import Stop
from reportgen.procedures.running.tables import SCHEDULE

_MOST_COLUMNS = 7


class Runner:
    """The calls of one project. `here` gives the place of the call that is being made."""

    def __init__(self, setting: Setting, shelf: Shelf, here: Callable[[], Source | None]) -> None:
        self.setting, self._shelf, self._here = setting, shelf, here
        setting.procedures = lambda: self._readable
        self.results: list[Result] = []
        # The project's own procedures that have been called.
        self.own: dict[str, Procedure] = {}
        self._unused, self._quota = Unused(setting), Quota(setting.ledger)
        # Is told, after each member, how many are done.
        self.progress: Callable[[str], None] = lambda _: None
        self._members_done = 0
        for name, (_, place) in setting.factors.items():
            if name not in (known := setting.library.editions.factors):
                fix = suggest(name, known, "see docs/standards.md")
                setting.ledger.problems.error(f"`{name}` is not a factor of any edition", place, fix)

    @cached_property
    def _readable(self) -> list[Procedure]:
        """A file with a mistake is reported where it is called, and nowhere else."""
        library = self.setting.library
        found = [library[name] for name in library.paths]
        for name in self._shelf.paths:
            with suppress(ReportError):
                found.append(self._proofread(name))
        return found

    def _proofread(self, name: str) -> Procedure:
        procedure = self._shelf[name]
        proofread(procedure, self.setting.library, self.setting.ledger.conventions.units)
        return procedure

    def of_library(self) -> Result:
        """As a `Result`, so that a mistyped name gets a suggestion."""
        return Result("sni", named={name: partial(self.call, name) for name in self.setting.library.paths})

    def of_project(self) -> Result:
        return Result("procedures", named={name: partial(self.call_own, name) for name in self._shelf.paths})

    def call(self, name: str, /, *sources: Any, **named: Any) -> Any:
        return self._run(self.setting.library[name], sources, named)

    def call_own(self, name: str, /, *sources: Any, **named: Any) -> Any:
        if name not in self.own:
            self.own[name] = self._proofread(name)
        return self._run(self.own[name], sources, named)

    def finish(self) -> None:
        """Only after the last chapter is it known what nothing has read."""
        self._unused.warn()

    def _run(self, procedure: Procedure, sources: Sequence[Any], named: dict[str, Any]) -> Result | Results:
        arguments = Arguments(sources, named, self._here())
        if (rank := members_in(procedure, arguments)) is None:
            return self._counted(procedure, arguments)
        rows, results = sources[rank - 1], Results()
        if not len(rows):
            call = Call(procedure, self.setting, arguments, scope=procedure.name)
            call.doubt("empty", getattr(rows, "name", "members"), call.place, "check the selection")
            self._settle(Frame(call, Calculation(call.ledger, call.scope), Result(call=call), procedure.name))
        mistakes = []
        for index, row in enumerate(rows, 1):
            own = Arguments([*sources[: rank - 1], row, *sources[rank:]], named, arguments.place)
            own.is_one_of_many = True
            own.row = row if hasattr(row, "key") and not isinstance(row, Result) else own.row
            key = (
                row.name if isinstance(row, Result) else getattr(row, "key", None) or row.get("name") or index
            )
            try:
                mark = f"{named.get('name') or ''} {key}".strip()
                results.append(self._counted(procedure, own, mark, len(rows) - index))
            except LimitError:
                raise
            except ReportError as error:
                mistakes += error.problems
        if mistakes:
            raise ReportError.of(mistakes)
        return results

    def _counted(
        self, procedure: Procedure, arguments: Arguments, mark: str = "", left: int | None = None
    ) -> Result:
        """`left` are the rows of its table that are still to come."""
        with self._quota.member(procedure.name, arguments.row):
            result = self._member(procedure, arguments, mark)
        if procedure.member or arguments.row is not None:
            self._members_done += 1
            of_all = "" if left is None else f" of {self._members_done + left}"
            self.progress(f"members done: {self._members_done}{of_all}")
        return result

    def _member(self, procedure: Procedure, arguments: Arguments, mark: str) -> Result:
        self.setting.ledger.charge(100)
        call = Call(procedure, self.setting, arguments)
        call.mark = mark or _mark(call)
        arguments.known.add((0, "name"))
        own_scope = procedure.declarations.get("scope", "" if call.mark else procedure.name)
        call.scope = "/".join(filter(None, [call.mark, own_scope]))
        title = f"procedure_{procedure.name}"
        call.case = call.mark or (call.words(title) if title in call.words else procedure.name)
        result = Result(call.mark, detail=_detail(call), call=call)
        frame = Frame(call, Calculation(call.ledger, call.scope, call.place), result, call.case)
        try:
            call.arguments = with_own_forces(procedure, arguments, call.mark)
            _set_apart(call)
            _read_ignored(call)
            read_edition(call)
            with suppress(Stop):
                run(frame, procedure.file.body)
            self._unused.note(call, audit(call, result.passed))
        except ReportError as error:
            raise _placed(error, call) from None
        return self._settle(frame)

    def _settle(self, frame: Frame) -> Result:
        call, result = frame.call, frame.result
        result.summary = call.tables.get(SCHEDULE) or _usual_schedule(frame)
        for gap in call.gaps.values():
            frame.keep(frame.calculation.keep(gap.as_check(call.conventions)))
        if call.ignored:
            frame.add(Remark(call.words("ignored", what=", ".join(call.ignored.values()))))
        result.coverage = call.coverage
        result.settle()
        is_member = bool(call.procedure.member) and call.procedure.names_its_demands
        call.coverage.lacks_demands = is_member and result.passed and not call.coverage.covered
        # A report keeps its results to the end, and has no more use for these.
        call.kept.clear()
        call.rows.clear()
        call.arguments.forget_searches()
        self.results.append(result)
        return result


def _mark(call: Call) -> str:
    """The name of the case: `name=`, the first row's key, or what the file's `mark from` says."""
    arguments, taken_from = call.arguments, call.procedure.declarations.get("mark")
    if (name := arguments.named.get("name")) is not None or arguments.row:
        return str(name) if name is not None or not arguments.row else arguments.row.key
    if taken_from == "result":
        return next((result.name for result in call.earlier), "")
    keys = [key for wanted in call.procedure.inputs if wanted.name == taken_from for key in wanted.keys]
    return next((str(found.value) for _, found in arguments.candidates(keys)), "")


def _detail(call: Call) -> Detail | None:
    """What `detail=` asks for, unless the procedure has an input of that name."""
    asked = call.arguments.named.get("detail")
    if asked is None or any("detail" in wanted.keys for wanted in call.procedure.inputs):
        return None
    if (level := str(asked).strip().lower()) not in get_args(Detail):
        # It stays an argument that nothing has read, since it may be meant for `detailing`.
        fix = f"use one of {', '.join(get_args(Detail))}"
        call.ledger.problems.warn(f"`{asked}` is no level of `detail`", call.place, fix)
        return None
    call.arguments.known.add((0, "detail"))
    return cast(Detail, level)


def _set_apart(call: Call) -> None:
    """A beam's `b` is no width of the column that is given that beam."""
    for rank, source in enumerate(call.arguments.sources, 1):
        if is_set_apart(call.procedure, source):
            call.arguments.set_apart(rank)


def _read_ignored(call: Call) -> None:
    for _, found in call.arguments.candidates(("ignore", "abaikan")):
        call.arguments.known.add((found.rank, found.key))
        keys = found.value if isinstance(found.value, list | tuple) else re.split("[,;]", str(found.value))
        call.ignored |= {fold(str(key)): str(key).strip() for key in keys if str(key).strip()}


def _placed(error: ReportError, call: Call) -> ReportError:
    """A mistake that shows in the project's own file says which call met it."""
    own = {file.path for file in call.procedure.files if file.is_own}
    called = ", ".join(
        filter(None, [call.mark and f"for `{call.mark}`", f"called at {call.place}" if call.place else ""])
    )
    error.problems = [
        replace(problem, message=f"{problem.message} ({called})")
        if called and problem.source and problem.source.file in own
        else problem
        for problem in error.at(call.place).problems
    ]
    return error


def _usual_schedule(frame: Frame) -> list[dict[Column, Entry]]:
    """Where a project's file has no `row schedule`: its inputs, and what its checks compare."""
    if not frame.call.procedure.file.is_own:
        return []
    result = frame.result
    values = [step for step in result.steps() if step.passed is None and not step.is_decision]
    values = [step for step in values if not (step.hidden or step.minor or step.kind == "symbolic")]
    compared = {id(used) for check in result.checks for used in check.uses}
    wanted = [step for step in values if id(step.recorded) in compared] or values[-1:]
    given = [
        step for step in values if step.original is not None and not any(step is each for each in wanted)
    ]
    kept = set(map(id, [*wanted, *given][:_MOST_COLUMNS]))
    parts = [item for item in result.items if isinstance(item, Result)]
    groups = {id(step): part.title or part.name for part in parts for step in part.steps()}
    return [
        {
            Column("", step.symbol or step.name, groups.get(id(step), "")): step
            for step in values
            if id(step) in kept
        }
    ]
