"""Finds and calls antstick's programs."""

import os
import re
import shutil
import subprocess
import warnings
from collections.abc import Mapping
from pathlib import Path

from .errors import Error


def find(name: str) -> str | None:
    """In the folder that ANTSTICK_BIN names; else with this package; else on the PATH."""
    if "ANTSTICK_BIN" in os.environ:
        return shutil.which(name, path=os.environ["ANTSTICK_BIN"])
    # An installed package lies three folders below its prefix, and the source two below the checkout.
    above = Path(__file__).resolve().parents
    near = [str(above[up] / folder) for up, folder in ((4, "bin"), (3, "build/bin")) if up < len(above)]
    return shutil.which(name, path=os.pathsep.join([*near, os.environ.get("PATH", os.defpath)]))


def flags(options: Mapping[str, object]) -> list[str]:
    words = []
    for key, value in options.items():
        flag = "--" + key.replace("_", "-")
        if key == "turns" and isinstance(value, bool):
            words.append(f"{flag}={'on' if value else 'off'}")
        elif value is True:
            words.append(flag)
        elif value is not None and value is not False:
            words.append(f"{flag}={value}")
    return words


def in_users_terms(line: str) -> str:
    """The user gave lists and keywords, and has never seen the files and flags that were made of them."""
    line = re.sub(r"^agents\.scen, line (\d+)", lambda found: f"agent {int(found[1]) - 1}", line)
    line = re.sub(r"^agents\.yaml, line \d+: |\. The scenario was written for 'agents\.yaml'", "", line)
    line = re.sub(r"^grid\.map, line (\d+)", lambda found: f"row {int(found[1]) - 5} of the grid", line)
    return re.sub(r"(?<![\w-])--([a-z][a-z-]*)", lambda found: found[1].replace("-", "_"), line)


def call(*arguments: str | Path, hidden: Path) -> str:
    """What antstick-cli prints. Its messages leave out the folder `hidden`, which means nothing to the user."""
    program = find("antstick-cli")
    if program is None:
        raise Error("antstick-cli was not found. Put it on the PATH, or name its folder in ANTSTICK_BIN")
    done = subprocess.run([program, *arguments], capture_output=True, encoding="utf-8", errors="replace", check=False)
    lines = done.stderr.replace(f"{hidden}{os.sep}", "").splitlines()
    if hidden / "agents.yaml" in arguments:
        # The user listed goals for all agents alike.
        lines = [line for line in lines if "potentialGoals" not in line]
    for line in lines:
        # The calls on a finished run would only repeat what was said of it.
        if line.startswith("warning: ") and "--json" in arguments:
            warnings.warn(in_users_terms(line.removeprefix("warning: ")), stacklevel=4)
    if done.returncode not in (0, 1):
        told = [in_users_terms(line.removeprefix("error: ")) for line in lines if not line.startswith(("warning: ", "Run with --help"))]
        raise Error("\n".join(told) or f"antstick-cli ended with the code {done.returncode}")
    return done.stdout


def open_window(sessions: list[Path]) -> bool:
    """Waits until it is closed. False if there is no window program, or no display for it."""
    program = find("antstick")
    if program is None or not {"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ):
        return False
    return subprocess.run([program, *sessions], check=False).returncode == 0
