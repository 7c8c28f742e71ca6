"""The work that a building's members may take, beyond the limit on a project's loops. See docs/limits.md."""

from collections.abc import Iterator
from contextlib import contextmanager

from reportgen.base import limits
from reportgen.base.errors import Source
from reportgen.calc.ledger import Ledger
from reportgen.data import Row


class Quota:
    """A member is charged in full as it runs, and repaid when it is done.

    So a procedure that runs away is stopped in its first member, and a loop that runs away finds no new rows.
    """

    def __init__(self, ledger: Ledger) -> None:
        self._ledger = ledger
        self._whole = self._left = limits.MEMBERS_WORK * ledger.most_work // limits.WORK
        self._repaid: set[tuple[str, Source]] = set()

    @contextmanager
    def member(self, procedure: str, row: Row | None) -> Iterator[None]:
        before, row = self._ledger.work, self._ledger.last_row if row is None else row
        yield
        if row is None or row.table_length > limits.MEMBERS:
            return
        if (key := (procedure, row.source)) not in self._repaid:
            self._repaid.add(key)
            # With equal shares, a table that cannot fit meets the project's limit in its first rows.
            share = self._whole // max(row.table_length, limits.FEWEST_SHARES)
            repaid = min(self._ledger.work - before, share, self._left)
            self._left -= repaid
            self._ledger.work -= repaid
