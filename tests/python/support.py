"""What the tests of the package and of the page share. ANTSTICK_BIN names the folder of the programs."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
MAPS = SOURCE / "maps"
SAMPLES = SOURCE / "tests" / "samples"
BIN = Path(os.environ.setdefault("ANTSTICK_BIN", str(SOURCE / "build" / "bin")))


class InScratch(unittest.TestCase):
    def setUp(self):
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def cli(self, *arguments):
        return subprocess.run([BIN / "antstick-cli", *arguments], cwd=self.scratch, capture_output=True, text=True)
