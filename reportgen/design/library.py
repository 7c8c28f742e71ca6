from typing import Any


class Library:
    def __init__(self, *a: Any) -> None:
        self.results: list[Any] = []

    def procedures(self) -> dict[str, Any]:
        return {}

    def standards_used(self) -> dict[str, list[str]]:
        return {}
