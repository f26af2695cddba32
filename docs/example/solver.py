#!/usr/bin/env python3
"""A small solver for labelled MAPF, with a planted bug. docs/my-solver.md goes looking for it.

Usage: solver.py MAP SCEN AGENTS PLAN

It plans one agent after another, each around the paths of those before it.
"""

import sys
from collections import deque

from antstick import Cell, read_agents, read_free_cells, write_plan

State = tuple[Cell, int]


def place(path: list[Cell], step: int) -> Cell:
    return path[min(step, len(path) - 1)]


def is_allowed(here: Cell, there: Cell, step: int, others: list[list[Cell]]) -> bool:
    """Whether an agent may move from `here` to `there`, and arrive at `step`."""
    return all(place(path, step) != there for path in others)


def find_path(start: Cell, goal: Cell, free: set[Cell], others: list[list[Cell]]) -> list[Cell] | None:
    """A breadth-first search through cells and steps. After the others' last move, time no longer matters."""
    still = max(map(len, others), default=0)
    before: dict[State, State | None] = {(start, 0): None}
    queue = deque([(start, 0)])
    while queue:
        (x, y), step = state = queue.popleft()
        if (x, y) == goal and all(goal not in path[step:] for path in others):
            path = [goal]
            while earlier := before[state]:
                state = earlier
                path.append(state[0])
            return path[::-1]
        for there in (x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1), (x, y):
            after = (there, min(step + 1, still))
            if there in free and after not in before and is_allowed((x, y), there, step + 1, others):
                before[after] = state
                queue.append(after)
    return None


def main(map_name: str, scenario_name: str, count: str, plan_name: str) -> None:
    free = read_free_cells(map_name)
    paths: list[list[Cell]] = []
    for start, goal in read_agents(scenario_name, int(count)):
        path = find_path(start, goal, free, paths)
        if path is None:
            print(f"agent {len(paths)} has no path")
            return
        paths.append(path)
    write_plan(plan_name, paths)


if __name__ == "__main__":
    main(*sys.argv[1:])
