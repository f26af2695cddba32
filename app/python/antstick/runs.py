"""Runs, and the calls that make them.

What only these calls need is imported within them, because a solver that just reads and writes files starts often.
"""

import json
import os
import sys
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from .errors import Error, NoPlan
from .files import Cell, FileName, Grid, Place, map_file, read_plan, replacing, scenario_file, spares_file, write_plan

Starts = FileName | Iterable[Place] | None
Goals = Iterable[Place] | None
Paths = Mapping[int, Iterable[Place] | None] | Iterable[Iterable[Place] | None]


class Folder:
    """Holds the files of one run for as long as that lives."""

    def __init__(self) -> None:
        import shutil
        import tempfile
        import weakref

        self.path = Path(tempfile.mkdtemp(prefix="antstick-"))
        self.session = self.path / "run.antstick"
        weakref.finalize(self, shutil.rmtree, self.path, ignore_errors=True)

    def call(self, *arguments: str | Path, options: Mapping[str, object]) -> str:
        from . import program

        return program.call(*arguments, *program.flags(options), hidden=self.path)

    def scenario(self, map_path: Path, starts: Starts, goals: Goals, mode: object, to_check: bool = False) -> tuple[Path | None, int, int]:
        """The file, and how many starts and goals were listed for it."""
        if starts is None or isinstance(starts, (str, os.PathLike)):
            if goals is not None:
                raise Error("goals go with a list of starts")
            return None if starts is None else Path(starts).expanduser().absolute(), 0, 0
        listed, wanted = list(starts), [] if goals is None else list(goals)
        if not listed or not wanted:
            raise Error(f"there are no {'goals' if listed else 'starts'}. List some, or give a scenario's file in the place of the starts")
        if mode == "amapf" and len(listed) != len(wanted):
            return spares_file(listed, wanted, self.path, to_check), len(listed), len(wanted)
        return scenario_file(map_path, listed, wanted, self.path), len(listed), len(wanted)


class Run:
    """A plan with its figures. Each key of `figures` is an attribute too, as in `run.makespan`."""

    def __init__(self, folder: Folder, figures: dict[str, Any]) -> None:
        self._folder = folder
        self.figures = figures

    def __getattr__(self, key: str) -> Any:
        if key not in self.__dict__.get("figures", {}):
            raise AttributeError(f"this run has no figure {key!r}")
        return self.figures[key]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.figures]

    def __repr__(self) -> str:
        keys = ("status", "valid", "agents", "makespan", "sum_of_costs", "tasks_finished")
        return f"Run({', '.join(f'{key}={self.figures[key]!r}' for key in keys if key in self.figures)})"

    @cached_property
    def paths(self) -> list[list[Cell | str]]:
        """Each agent's place at each step. It stays on the last one."""
        table = self._folder.path / "paths.csv"
        self._folder.call("check", self._folder.session, options={"plan": table, "plan_format": "table"})
        return read_plan(table)

    def save(self, name: FileName) -> None:
        """Writes a session, which the window opens."""
        with replacing(name) as out:
            out.write(self._folder.session.read_text("utf-8"))

    def page(self, name: FileName, rival: "Run | None" = None, steps: tuple[int, int] | None = None) -> None:
        """Writes one web page that plays the run, or its steps from the first to the last."""
        self._folder.call("page", self._folder.session, options={
            "out": Path(name).expanduser(),
            "compare": rival and rival._folder.session,
            "steps": steps and f"{steps[0]}:{steps[1]}",
        })

    def _frame(self, rival: "Run | None" = None) -> str:
        import html

        page = self._folder.path / "page.html"
        self.page(page, rival)
        return (f'<iframe sandbox="allow-scripts" title="antstick" style="width:100%;height:560px;border:0" '
                f'srcdoc="{html.escape(page.read_text("utf-8"))}"></iframe>')

    def _repr_html_(self) -> str:
        import html

        try:
            return self._frame()
        except Error as error:
            return f"<p>{html.escape(f'{self!r} is not shown: {error}')}</p>"


def solve(grid: Grid, starts: Starts = None, goals: Goals | int = None, **options: object) -> Run:
    """Raises `NoPlan` if there is none. The options are those of `antstick-cli solve`, as in `time_limit=2`.

    `starts` may name a scenario's file instead, and `grid` one that holds or names both. `goals` is then
    the number of its goals that tours visit.
    """
    if isinstance(goals, int):
        options["goals"], goals = goals, None
    folder = Folder()
    map_path = map_file(grid, folder.path)
    mode = options.get("mode") or "amapf"
    scenario, start_count, goal_count = folder.scenario(map_path, starts, goals, mode)
    if start_count and mode != "amapf":
        options.setdefault("agents", start_count)
        if mode == "cmapf":
            options["goals"] = goal_count
        elif start_count != goal_count and mode == "mapf":
            raise Error(f"there are {start_count} starts and {goal_count} goals, but in labelled MAPF each agent has its own")
    figures = json.loads(folder.call("solve", map_path, *([scenario] if scenario else []),
                                     options={**options, "json": True, "session": folder.session}))
    if not folder.session.exists():
        raise NoPlan(figures.get("reason", figures["status"]), figures["status"])
    return Run(folder, {"valid": figures["status"] == "solved"} | figures)


def one_path_each(paths: Paths, starts: list[Place]) -> list[list[Place]]:
    """An agent without a path stays on its start."""
    given: dict[int, Any] = dict(paths.items() if isinstance(paths, Mapping) else enumerate(paths))
    return [(list(given[agent]) if given.get(agent) is not None else []) or starts[agent:agent + 1]
            for agent in range(max(len(starts), max(given, default=-1) + 1))]


def check(grid: Grid, paths: FileName | Paths, starts: Starts = None, goals: Goals = None, **options: object) -> Run:
    """Judges paths, or a plan's file. See `valid` and `violations` of the result.

    The options are those of `antstick-cli check`. Without starts and goals, only the moves are judged.
    """
    folder = Folder()
    map_path = map_file(grid, folder.path)
    listed = [] if starts is None or isinstance(starts, (str, os.PathLike)) else list(starts)
    scenario, start_count, goal_count = folder.scenario(map_path, listed or starts, goals, options.get("mode"), to_check=True)
    plan = Path(paths).expanduser().absolute() if isinstance(paths, (str, os.PathLike)) else folder.path / "plan.csv"
    if not isinstance(paths, (str, os.PathLike)):
        write_plan(plan, one_path_each(paths, listed))
    if start_count > goal_count and options.get("mode") != "amapf":
        raise Error(f"there are {start_count} starts and only {goal_count} goals")
    figures = json.loads(folder.call("check", map_path, plan,
                                     options={**options, "scen": scenario, "json": True, "session": folder.session}))
    if not folder.session.exists():
        raise NoPlan(figures.get("reason", "the file has no plan"))
    if start_count not in (0, figures["agents"]):
        raise Error(f"there are {start_count} starts, and the plan has {figures['agents']} agents")
    return Run(folder, figures)


def show(run: Run, rival: Run | None = None) -> None:
    """Shows a run, or compares two: in the notebook, or else in the window, or else in the browser."""
    import tempfile
    import webbrowser

    from . import program

    notebook = sys.modules.get("IPython")
    if notebook and hasattr(notebook.get_ipython(), "kernel"):
        sys.modules["IPython.display"].display_html(run._frame(rival), raw=True)
    elif not program.open_window([each._folder.session for each in (run, rival) if each]):
        # The browser may read it after this program has ended.
        page = Path(tempfile.mkdtemp(prefix="antstick-")) / "run.html"
        run.page(page, rival)
        if not webbrowser.open(page.as_uri()):
            print(f"There is no window and no browser here. The page is {page}")
