#!/usr/bin/env python3
"""Conflict-based search that writes a trace, with a planted bug. docs/traces.md goes looking for it.

Usage: cbs.py MAP SCEN AGENTS PLAN TRACE
"""

import heapq
import sys
from dataclasses import dataclass
from itertools import combinations

from antstick import Cell, Trace, read_agents, read_free_cells, write_plan
from solver import State, place

MOST_NODES = 30
# An agent, a cell, the steps to it, and the distance left.
Expansion = tuple[int, Cell, int, int]


@dataclass(frozen=True)
class Constraint:
    """`agent` must not be on one cell at `step`, or must not arrive then by the move between two."""

    agent: int
    step: int
    cells: tuple[Cell, ...]


@dataclass
class Node:
    constraints: frozenset[Constraint]
    paths: list[list[Cell]]


def find_path(
    agent: int, ends: tuple[Cell, Cell], free: set[Cell], bans: frozenset[Constraint], log: list[Expansion]
) -> list[Cell] | None:
    """A* through cells and steps. Each expansion goes to `log`."""
    start, goal = ends
    before: dict[State, State | None] = {(start, 0): None}
    queue = [(0, 0, start, 0)]
    while queue:
        _, _, (x, y), step = heapq.heappop(queue)
        state = ((x, y), step)
        log.append((agent, (x, y), step, abs(x - goal[0]) + abs(y - goal[1])))
        if (x, y) == goal:
            path = [goal]
            while earlier := before[state]:
                state = earlier
                path.append(state[0])
            return path[::-1]
        for there in (x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1), (x, y):
            banned = {Constraint(agent, step + 1, (there,)), Constraint(agent, step + 1, ((x, y), there))} & bans
            if there in free and not banned and (there, step + 1) not in before:
                before[there, step + 1] = state
                rest = abs(there[0] - goal[0]) + abs(there[1] - goal[1])
                heapq.heappush(queue, (step + 1 + rest, rest, there, step + 1))
    return None


def first_conflict(paths: list[list[Cell]]) -> list[Constraint]:
    """The two ways out of it, or nothing if there is none."""
    for step in range(1, max(map(len, paths))):
        moves = [(place(path, step - 1), place(path, step)) for path in paths]
        for a, b in combinations(range(len(paths)), 2):
            if moves[a][1] == moves[b][1]:
                return [Constraint(agent, step, moves[a][1:]) for agent in (a, b)]
            if moves[a] == moves[b][::-1]:
                return [Constraint(agent, step, moves[agent]) for agent in (a, b)]
    return []


def search(free: set[Cell], agents: list[tuple[Cell, Cell]], trace: Trace) -> list[list[Cell]] | None:
    nodes: list[Node] = []
    queue: list[tuple[int, int]] = []

    def add(parent: int | None, constraint: Constraint | None) -> None:
        old = Node(frozenset(), [[] for _ in agents]) if parent is None else nodes[parent]
        node = Node(old.constraints | {constraint} if constraint else old.constraints, list(old.paths))
        changed = [constraint.agent] if constraint else range(len(agents))
        log: list[Expansion] = []
        for agent in changed:
            node.paths[agent] = find_path(agent, agents[agent], free, node.constraints, log) or []
        if not all(node.paths):
            return
        number, cost = len(nodes), sum(len(path) - 1 for path in node.paths)
        nodes.append(node)
        heapq.heappush(queue, (cost, number))

        ways_out = first_conflict(node.paths)
        conflict = {"agents": [way.agent for way in ways_out], "step": ways_out[0].step} if ways_out else None
        paths = {agent: node.paths[agent] for agent in changed}
        trace.node(parent, paths, id=number, cost=cost, constraint=constraint, conflict=conflict)
        for index, (agent, cell, g, h) in enumerate(log):
            trace.expand(number, cell, id=f"{number}.{index}", agent=agent, g=g, h=h)

    add(None, None)
    while queue and len(nodes) < MOST_NODES:
        _, number = heapq.heappop(queue)
        ways_out = first_conflict(nodes[number].paths)
        if not ways_out:
            return nodes[number].paths
        for constraint in ways_out:
            add(number, constraint)
    return None


def main(map_name: str, scenario_name: str, count: str, plan_name: str, trace_name: str) -> None:
    with Trace(trace_name) as trace:
        paths = search(read_free_cells(map_name), read_agents(scenario_name, int(count)), trace)
    if paths is None:
        sys.exit(f"gave up after {MOST_NODES} nodes")
    write_plan(plan_name, paths)


if __name__ == "__main__":
    main(*sys.argv[1:])
