"""Solve, check and show multi-agent path finding. Cells are (x, y), from the top left.

The work is done by the program antstick-cli. docs/sharing.md is the manual.
"""

from .errors import Error, NoPlan
from .files import Cell, read_agents, read_free_cells, write_plan
from .recording import Recorder, Trace
from .runs import Run, check, show, solve

__all__ = [
    "Cell", "Error", "NoPlan", "Recorder", "Run", "Trace",
    "check", "read_agents", "read_free_cells", "show", "solve", "write_plan",
]
