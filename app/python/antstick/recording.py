"""Writes down what a policy or a search does, while it does it."""

import json
from collections.abc import Iterable, Mapping

from .errors import Error
from .files import FileName, Grid, Place, cell_of, columns_of, write_table
from .runs import Folder, Goals, Run, check


class Recorder:
    """Collects the steps of a policy. Call `step` with the starts, and then after each step."""

    def __init__(self, grid: Grid, goals: Goals = None) -> None:
        self._grid = grid
        self._goals = None if goals is None else list(goals)
        self._starts: list[Place] = []
        self._steps: list[list[dict[str, object]]] = []

    def step(self, places: Iterable[Place], **values: Iterable[object]) -> None:
        """Each of `values` has a number or a text for every agent, and becomes a column of your own."""
        places = [place if isinstance(place, str) else cell_of(place) for place in places]
        count = len(self._starts or places)
        if len(places) != count:
            raise Error(f"step {len(self._steps)} has {len(places)} places for {count} agents")
        rows = [columns_of(place) | {"agent": agent, "step": len(self._steps)} for agent, place in enumerate(places)]
        for name, column in values.items():
            entries = list(column) if isinstance(column, Iterable) and not isinstance(column, str) else []
            if len(entries) != count:
                raise Error(f"{name!r} needs a list with a value for each of the {count} agents")
            if rows and name in rows[0]:
                raise Error(f"the name {name!r} is taken by a column of the plan")
            for row, entry in zip(rows, entries):
                row[name] = plain(entry)
        self._starts = self._starts or places
        self._steps.append(rows)

    def save(self, name: FileName) -> None:
        """Writes the table, which the window opens together with its map."""
        write_table(name, [row for rows in self._steps for row in rows])

    def check(self, **options: object) -> Run:
        """Judges the steps so far."""
        if not self._steps:
            raise Error("no step was recorded")
        folder = Folder()
        self.save(folder.path / "recording.csv")
        return check(self._grid, folder.path / "recording.csv", None if self._goals is None else self._starts,
                     self._goals, **options)


def plain(value: object) -> object:
    """NumPy's and PyTorch's numbers and arrays as Python's own."""
    return value.tolist() if hasattr(value, "tolist") else value


def encoded(value: object) -> object:
    if hasattr(value, "tolist"):
        return plain(value)
    if isinstance(value, Iterable):
        return list(value)
    return getattr(value, "__dict__", str(value))


class Trace:
    """Writes the frames of a search, one line at a time, so that the window can follow and a crash loses nothing."""

    def __init__(self, name: FileName) -> None:
        self._file = open(name, "w", encoding="utf-8", buffering=1)
        self._count = 0

    def __enter__(self) -> "Trace":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._file.close()

    def node(self, parent: int | str | None = None,
             paths: Mapping[int, Iterable[Place]] | Iterable[Iterable[Place]] | None = None, **keys: object) -> int | str:
        """Writes a frame, and returns its id. `keys` are those of docs/traces.md, such as `cost`, or your own."""
        own = keys.pop("id", self._count)
        name: int | str = own if isinstance(own, int) else str(own)
        self._count += 1
        if paths is not None:
            listed = paths if isinstance(paths, Mapping) else dict(enumerate(paths))
            keys["paths"] = {str(agent): path for agent, path in listed.items()}
        frame: dict[str, object] = {"id": name, "pId": parent, **keys}
        print(json.dumps({key: value for key, value in frame.items() if value is not None}, default=encoded), file=self._file)
        return name

    def expand(self, parent: int | str | None, place: Place, **keys: object) -> int | str:
        """A place that a low-level search expands, with keys such as `agent`, `g` and `h`."""
        return self.node(parent, None, **{key: value for key, value in columns_of(place).items() if value != ""}, **keys)
