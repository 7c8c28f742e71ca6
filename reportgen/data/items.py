"""The tree that YAML, TOML and JSON are read into, and the limits on it."""

from dataclasses import dataclass

from reportgen.base import limits
from reportgen.base.errors import LimitError, Problem, Source


@dataclass(frozen=True, slots=True)
class Item:
    """A value and its line. In a mapping, that is the line of its key."""

    value: "str | bool | list[Item] | dict[str, Item]"
    source: Source


class Lines:
    """Makes the `Source` of each line of a text, which may start further down its file."""

    def __init__(self, text: str, file: str, first_line: int = 1) -> None:
        if len(text) > limits.TREE_BYTES:
            message = f"the file is larger than the limit of {limits.TREE_BYTES // 10**6} MB for its format"
            raise LimitError(message, Source(file), "keep long tables in CSV or XLSX")
        self.texts = text.split("\n")
        self._file = file
        self._first = first_line

    def at(self, index: int) -> Source:
        index = min(index, len(self.texts) - 1)
        return Source(self._file, self._first + index, text=self.texts[index])


def check_size(values: int, depth: int, source: Source) -> None:
    if depth > limits.TREE_DEPTH:
        raise too_deep(source)
    if values > limits.TREE_VALUES:
        message = (
            f"the file holds more than the limit of {limits.TREE_VALUES} values, counting each alias in full"
        )
        raise LimitError(message, source, "keep long tables in CSV or XLSX, and use fewer aliases")


def too_deep(source: Source) -> LimitError:
    return LimitError(
        f"values nest deeper than the limit of {limits.TREE_DEPTH} levels", source, "flatten them"
    )


def duplicate(key: str, first: Source, again: Source) -> Problem:
    return Problem(
        f"duplicate key `{key}`: it is already on line {first.line}", again, "remove or rename one"
    )
