"""Painted figures, kept by content in memory and on disk. A cache never changes a result."""

import hashlib
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from reportgen.figures.scene import Picture

# A second process must import matplotlib anew, which costs as much as painting this many.
_WORTH_A_PROCESS = 8
_KEPT_IN_MEMORY = 1000


def default_folder() -> Path:
    import platformdirs

    return Path(os.environ.get("REPORTGEN_CACHE") or platformdirs.user_cache_dir("reportgen")) / "figures"


class Gallery:
    def __init__(self, folder: Path | None = None) -> None:
        self._folder = folder
        self._painted: dict[bytes, bytes] = {}

    def file(self, picture: Picture) -> tuple[str, bytes]:
        """The picture's extension (`svg`, `png` or `jpg`) and bytes."""
        if picture.kind != "scene":
            return picture.kind, picture.content
        self.prepare([picture])
        return "svg", self._painted[picture.content]

    def prepare(self, pictures: Iterable[Picture]) -> None:
        """Paint all that are not painted yet, on several cores where that pays."""
        if len(self._painted) > _KEPT_IN_MEMORY:
            self._painted.clear()
        wanted = dict.fromkeys(
            p.content for p in pictures if p.kind == "scene" and p.content not in self._painted
        )
        missing = [scene for scene in wanted if not self._recall(scene)]
        if not missing:
            return
        painting = "reportgen.figures.paint" in sys.modules
        count = 1 if painting else max(1, min(os.cpu_count() or 1, 4, len(missing) // _WORTH_A_PROCESS))
        mine, *others = (missing[start::count] for start in range(count))
        with ThreadPoolExecutor() as pool:
            futures = [pool.submit(_paint_elsewhere, share) for share in others]
            from reportgen.figures.paint import paint

            for scene in mine:
                self._store(scene, paint(scene))
            for share, future in zip(others, futures, strict=True):
                for scene, svg in zip(share, future.result() or map(paint, share), strict=True):
                    self._store(scene, svg)

    @cached_property
    def _painter(self) -> bytes:
        """All that decides how a scene looks, besides the scene."""
        from importlib import metadata

        here = Path(__file__).parent
        base = here.parent / "base"
        sources = (here / "paint.py", here / "scene.py", base / "numbers.py", base / "glyphs.py")
        return metadata.version("matplotlib").encode() + b"".join(path.read_bytes() for path in sources)

    def _path(self, scene: bytes) -> Path:
        return (self._folder or default_folder()) / hashlib.sha256(self._painter + scene).hexdigest()[:40]

    def _recall(self, scene: bytes) -> bool:
        with suppress(OSError):
            seal, _, svg = self._path(scene).read_bytes().partition(b"\n")
            if seal == _seal(scene, svg):
                self._painted[scene] = svg
        return scene in self._painted

    def _store(self, scene: bytes, svg: bytes) -> None:
        self._painted[scene] = svg
        path = self._path(scene)
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as file:
                file.write(_seal(scene, svg) + b"\n" + svg)
            Path(file.name).replace(path)


def _seal(scene: bytes, svg: bytes) -> bytes:
    return hashlib.sha256(scene + svg).hexdigest().encode()


def _paint_elsewhere(scenes: list[bytes]) -> list[bytes]:
    """Empty if the process fails, so that the caller paints these itself."""
    # `-P` keeps the current folder, which may be someone else's project, off the import path.
    command = [sys.executable, "-P", "-m", "reportgen.figures.paint"]
    try:
        done = subprocess.run(
            command, input=json.dumps([s.decode() for s in scenes]).encode(), capture_output=True, check=True
        )
        return [svg.encode() for svg in json.loads(done.stdout)]
    except (OSError, subprocess.CalledProcessError, ValueError):
        return []
