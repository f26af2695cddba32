"""Turns lists and arrays into antstick's files, and back."""

import csv
import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from io import TextIOBase
from itertools import zip_longest
from pathlib import Path

from .errors import Error

Cell = tuple[int, int]
#: A cell, or on a roadmap the name of a vertex.
Place = Iterable[int] | str
FileName = str | os.PathLike[str]
#: A file, or rows. In a row of text, "." is free. In any other row, all that is true is a wall.
Grid = FileName | Iterable[str] | Iterable[Iterable[object]]


def cell_of(place: Place) -> Cell:
    try:
        x, y = map(float, place)
        if not isinstance(place, str) and x.is_integer() and y.is_integer():
            return int(x), int(y)
    except (TypeError, ValueError):
        pass
    raise Error(f"a cell is two whole numbers, and not {place!r}. Cells come in lists, as in [(0, 0), (2, 1)]")


def columns_of(place: Place) -> dict[str, object]:
    if not isinstance(place, str):
        return dict(zip("xy", cell_of(place)))
    inside = re.fullmatch(r"(.+)>(.+) (\d+)", place)
    return dict(zip(("vertex", "toward", "along"), inside.groups() if inside else (place, "", "")))


@contextmanager
def replacing(name: FileName) -> Iterator[TextIOBase]:
    """A file that takes the place of the old one only once it is whole."""
    path = Path(name).expanduser()
    if path.exists() and not path.is_file():
        with open(path, "w", encoding="utf-8", newline="") as stream:
            yield stream
        return
    path = path.resolve()
    part = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        with open(part, "w", encoding="utf-8", newline="") as out:
            yield out
        part.replace(path)
    finally:
        part.unlink(missing_ok=True)


def write_table(name: FileName, rows: Sequence[Mapping[str, object]]) -> None:
    with replacing(name) as out:
        table = csv.DictWriter(out, list({column: None for row in rows for column in row}), lineterminator="\n")
        table.writeheader()
        table.writerows(rows)


def write_plan(name: FileName, paths: Iterable[Iterable[Place]]) -> None:
    """Writes each agent's place at each step, as a table that antstick reads."""
    listed = [list(path) for path in paths]
    if [] in listed:
        raise Error(f"the path of agent {listed.index([])} is empty")
    write_table(name, [{"agent": agent, "step": step} | columns_of(place)
                       for agent, path in enumerate(listed) for step, place in enumerate(path)])


def read_plan(name: FileName) -> list[list[Cell | str]]:
    """Of a table that antstick wrote. A place inside a roadmap's edge is given as "A>B 3"."""
    paths: list[list[Cell | str]] = []
    with open(name, encoding="utf-8", newline="") as table:
        for row in csv.DictReader(table):
            if row["step"] == "0":
                paths.append([])
            if "x" in row:
                paths[-1].append((int(row["x"]), int(row["y"])))
            else:
                vertex, toward = (without_guard(row[column]) for column in ("vertex", "toward"))
                paths[-1].append(f"{vertex}>{toward} {row['along']}" if toward else vertex)
    return paths


def without_guard(text: str) -> str:
    """In a CSV, antstick puts an apostrophe before all that a spreadsheet would take for a formula."""
    return text[1:] if text[:1] == "'" and text[1:2] in tuple("=+-@") else text


def read_free_cells(name: FileName) -> set[Cell]:
    """Of a MovingAI map, such as antstick hands to your solver."""
    rows = [row for row in Path(name).read_text("utf-8-sig").splitlines() if len(row.split()) == 1 and row != "map"]
    return {(x, y) for y, row in enumerate(rows) for x, letter in enumerate(row.strip()) if letter.upper() not in "@OTW"}


def read_agents(name: FileName, count: int | None = None) -> list[tuple[Cell, Cell]]:
    """The start and the goal in the first rows of a MovingAI scenario."""
    lines = Path(name).read_text("utf-8-sig").splitlines()
    rows = [line.split("\t" if "\t" in line else None) for line in lines if not line.startswith("#")]
    return [((int(row[4]), int(row[5])), (int(row[6]), int(row[7]))) for row in rows if len(row) >= 8][:count]


def map_file(grid: Grid, folder: Path) -> Path:
    if isinstance(grid, (str, os.PathLike)):
        return Path(grid).expanduser().absolute()
    try:
        rows = ["".join(cell if isinstance(cell, str) else "@" if cell else "." for cell in row).replace("#", "@") for row in grid]
    except (TypeError, ValueError) as error:
        raise Error("a grid is a file's name, or rows of cells") from error
    if len({len(row) for row in rows}) != 1:
        raise Error("a grid needs rows, and all must be equally long")
    letters = set("".join(rows))
    kind = "directed" if letters & set("<>^v") else "weighted" if letters & set("123456789") else "octile"
    header = [f"type {kind}", f"height {len(rows)}", f"width {len(rows[0]) if rows else 0}", "map"]
    (folder / "grid.map").write_text("\n".join([*header, *rows, ""]), "utf-8")
    return folder / "grid.map"


def spares_file(starts: Sequence[Place], goals: Sequence[Place], folder: Path, for_each: bool) -> Path:
    """Holds AMAPF lists of unequal length. A check needs the goals for each agent, and a solver only once."""
    if isinstance(starts[0], str):
        write_table(folder / "agents.csv", [{"start": start, "goal": goal} for start, goal in zip_longest(starts, goals)])
        return folder / "agents.csv"
    for role, places in ("start", starts), ("goal", goals):
        cell, count = Counter(map(cell_of, places)).most_common(1)[0]
        if count > 1:
            raise Error(f"the {role} {cell} is listed twice")
    choices = [f"&goals {[list(cell_of(goal)) for goal in goals]}", *["*goals" if for_each else "[]"] * (len(starts) - 1)]
    rows = [f"- {{start: {list(cell_of(start))}, potentialGoals: {choice}}}" for start, choice in zip(starts, choices)]
    # The format asks for a map of its own, but the one that is named wins.
    (folder / "agents.yaml").write_text("\n".join(["map: {dimensions: [1, 1]}", "agents:", *rows, ""]), "utf-8")
    return folder / "agents.yaml"


def scenario_file(map_path: Path, starts: Sequence[Place], goals: Sequence[Place], folder: Path) -> Path:
    """Its rows are pairs, so the shorter list is filled up with its last entry."""
    pairs = [(starts[min(row, len(starts) - 1)], goals[min(row, len(goals) - 1)])
             for row in range(max(len(starts), len(goals)))]
    if isinstance(starts[0], str):
        write_table(folder / "agents.csv", [{"start": start, "goal": goal} for start, goal in pairs])
        return folder / "agents.csv"
    head = map_path.read_text("utf-8-sig", "replace")[:200].split() if map_path.is_file() else []
    size = [head[head.index(key) + 1] if key in head[:-1] else 0 for key in ("width", "height")]
    rows = ["\t".join(map(str, [0, map_path.name, *size, *cell_of(start), *cell_of(goal)])) for start, goal in pairs]
    # Without a line for the version, line 1 of a message is agent 0.
    (folder / "agents.scen").write_text("\n".join([*rows, ""]), "utf-8")
    return folder / "agents.scen"
