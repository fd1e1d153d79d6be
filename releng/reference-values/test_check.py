"""Shows that check.py can fail: python -m unittest"""

import io
import shutil
import tempfile
import unittest
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

import check
from common.job import examples

NAME = "anvil-flatness"
SOURCE = "releng/reference-values/length.py"


class CheckTest(unittest.TestCase):
    """The example's second row has a flatness of 0.3 × 589.3 nm/2 = 88.395 nm, with u = 15.56 nm."""

    def status(self, figures, source=SOURCE, name="flatness", chosen=()):
        with tempfile.TemporaryDirectory() as scratch, redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            folder = shutil.copytree(examples()[NAME], Path(scratch) / NAME)
            results = f"{{name: {name}, row: 2, {figures}}}" if figures else ""
            (folder / "expected.yaml").write_text(f"source: {source}\nresults: [{results}]\n", encoding="utf-8")
            return check.main(chosen, {NAME: folder})

    def test_a_figure_holds_to_half_a_unit_of_its_last_digit(self):
        for figures in ("value: 88.4 nm", "value: 8.84e-5 mm", "value: 88.395 nm, u: 0.0156 µm"):
            self.assertEqual(0, self.status(figures), figures)
        for figures in ("value: 88.400 nm", "value: 8.83e-5 mm", "value: 88.395 nm, u: 0.0155 µm"):
            self.assertEqual(1, self.status(figures), figures)

    def test_a_stated_tolerance_holds_for_its_own_figure(self):
        self.assertEqual(0, self.status("value: 88 nm, u: 15.0 nm, u-tolerance: 0.0006 µm"))
        self.assertEqual(1, self.status("value: 88 nm, u: 15.0 nm, tolerance: 1 nm"))
        self.assertEqual(1, self.status("value: 88 nm, tolerance: 0.3 nm"))

    def test_an_example_without_a_script_fails(self):
        for source in ("A separate program", "releng/reference-values/lost.py", "releng/reference-values/air.py"):
            self.assertEqual(1, self.status("value: 88.4 nm", source), source)

    def test_nothing_to_compare_fails(self):
        self.assertEqual(1, self.status(""))
        self.assertEqual(1, self.status("value: 88.4 nm", name="roughness"))
        self.assertEqual(2, self.status("value: 88.4 nm", chosen=["anvil"]))
