"""Finds and calls antstick's programs."""

import os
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


def call(*arguments: str | Path, hidden: Path) -> str:
    """What antstick-cli prints. Its messages leave out the folder `hidden`, which means nothing to the user."""
    program = find("antstick-cli")
    if program is None:
        raise Error("antstick-cli was not found. Put it on the PATH, or name its folder in ANTSTICK_BIN")
    done = subprocess.run([program, *arguments], capture_output=True, encoding="utf-8", errors="replace", check=False)
    lines = done.stderr.replace(f"{hidden}{os.sep}", "").splitlines()
    for line in lines:
        if line.startswith("warning: "):
            warnings.warn(line.removeprefix("warning: "), stacklevel=4)
    if done.returncode not in (0, 1):
        told = [line.removeprefix("error: ") for line in lines if not line.startswith("warning: ")]
        raise Error("\n".join(told) or f"antstick-cli ended with the code {done.returncode}")
    return done.stdout


def open_window(sessions: list[Path]) -> bool:
    """Waits until it is closed. False if there is no window program, or no display for it."""
    program = find("antstick")
    if program is None or not {"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ):
        return False
    return subprocess.run([program, *sessions], check=False).returncode == 0
