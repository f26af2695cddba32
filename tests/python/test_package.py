import json
import os
import shutil
import subprocess
import sys
import warnings
from unittest import mock

import numpy
from support import BIN, MAPS, SAMPLES, SOURCE, InScratch

import antstick

HALL = [".....", "##.##"]


class Solving(InScratch):
    def test_lists_arrays_and_files_give_one_run(self):
        (self.scratch / "-a hall.map").write_text("type octile\nheight 2\nwidth 5\nmap\n.....\n@@.@@\n")
        walls = numpy.array([[0, 0, 0, 0, 0], [1, 1, 0, 1, 1]])
        for grid in HALL, numpy.array([list(row) for row in HALL]), walls, walls.astype(bool).tolist(), self.scratch / "-a hall.map":
            with warnings.catch_warnings():
                warnings.simplefilter("error")
                run = antstick.solve(grid, numpy.array([[0, 0], [2, 1]]), [(1, 0), (4.0, 0)])
            self.assertEqual(run.paths, [[(0, 0), (1, 0)], [(2, 1), (2, 0), (3, 0), (4, 0)]])
            self.assertEqual((run.makespan, run.figures["status"]), (3, "solved"))

    def test_options_are_those_of_the_command_line(self):
        run = antstick.solve(MAPS / "rooms.scen", assign="given", agents=20, time_limit=None, allow_spares=False)
        printed = json.loads(self.cli("solve", MAPS / "rooms.scen", "--assign=given", "--agents=20", "--json").stdout)
        self.assertEqual((run.sum_of_costs, run.swaps), (printed["sum_of_costs"], printed["swaps"]))

    def test_tours_fleets_and_roadmaps(self):
        tours = antstick.solve(HALL, [(0, 0)], [(4, 0), (2, 1), (1, 0)], mode="cmapf")
        self.assertLessEqual({(4, 0), (2, 1), (1, 0)}, set(tours.paths[0]))
        fleet = antstick.solve(["....."] * 3, [(0, 0)], [(4, 0), (2, 2)], mode="lifelong", steps=40, turns=True)
        self.assertEqual((len(fleet.paths), len(fleet.paths[0])), (1, 41))
        self.assertGreater(fleet.tasks_finished, 0)
        (self.scratch / "roads.csv").write_text("from,to,length\nDock,=Gate,2\n")
        self.assertEqual(antstick.solve(self.scratch / "roads.csv", ["Dock"], ["=Gate"]).paths,
                         [["Dock", "Dock>=Gate 1", "=Gate"]])

    def test_spare_agents_stay_and_spare_goals_stay_empty_if_that_is_allowed(self):
        roads = self.scratch / "roads.csv"
        roads.write_text("from,to,length\nA,B,1\nB,C,1\nC,D,1\n")
        for grid, starts, goals, ends in [(HALL, [(0, 0), (2, 1)], [(3, 0)], [(0, 0), (3, 0)]),
                                          (HALL, [(0, 0)], [(4, 0), (2, 1)], [(2, 1)]),
                                          (roads, ["A", "D"], ["C"], ["A", "C"]),
                                          (roads, ["A"], ["D", "C"], ["C"])]:
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always")
                with self.assertRaisesRegex(antstick.NoPlan, "as many of each"):
                    antstick.solve(grid, starts, goals)
                run = antstick.solve(grid, starts, goals, allow_spares=True)
            self.assertEqual([path[-1] for path in run.paths], ends)
            self.assertEqual(len(caught), 1)
            self.assertRegex(str(caught[0].message), "no goal is left|stays empty")
        with self.assertRaisesRegex(antstick.Error, r"^the goal \(1, 1\) is on a wall of grid.map$"):
            antstick.solve(HALL, [(0, 0)], [(4, 0), (1, 1)], allow_spares=True)
        with self.assertRaisesRegex(antstick.Error, "listed twice"):
            antstick.solve(HALL, [(0, 0)], [(4, 0), (4, 0)], allow_spares=True)
        with self.assertRaisesRegex(antstick.Error, "each agent has its own"):
            antstick.solve(HALL, [(0, 0)], [(4, 0), (2, 1)], mode="mapf")

    def test_errors_have_the_programs_words(self):
        with self.assertRaisesRegex(antstick.Error, r"^agent 0.*\(0, 1\)"):
            antstick.solve(HALL, [(0, 1)], [(1, 0)])
        with self.assertRaisesRegex(antstick.Error, "'assign'"):
            antstick.solve(HALL, [(0, 0)], [(1, 0)], asign="sum")
        with self.assertRaisesRegex(antstick.Error, "two whole numbers"):
            antstick.solve(HALL, [(0.5, 0)], [(1, 0)])
        with self.assertRaises(antstick.NoPlan) as caught:
            antstick.solve([".#."], [(0, 0)], [(2, 0)])
        self.assertEqual(caught.exception.status, "unsolvable")
        with mock.patch.dict(os.environ, ANTSTICK_BIN=str(self.scratch)), self.assertRaisesRegex(antstick.Error, "not found"):
            antstick.solve(HALL, [(0, 0)], [(1, 0)])

    def test_a_saved_run_opens(self):
        antstick.solve(MAPS / "demo.scen").save(self.scratch / "run.antstick")
        self.assertEqual(self.cli("check", "run.antstick").returncode, 0)

    def test_without_a_display_a_comparison_goes_to_the_browser(self):
        runs = [antstick.solve(MAPS / "demo.scen", assign=name) for name in ("given", "sum")]
        with mock.patch.dict(os.environ, {"ANTSTICK_BIN": str(BIN)}, clear=True), mock.patch("webbrowser.open") as browser, \
                mock.patch("tempfile.tempdir", str(self.scratch)):
            antstick.show(*runs)
        self.assertEqual([browser.call_args.args[0]], [page.as_uri() for page in self.scratch.glob("*/run.html")])


class Checking(InScratch):
    def test_a_collision_is_found_in_paths_and_in_a_file(self):
        run = antstick.check(HALL, [[(0, 0), (1, 0)], [(2, 0), (1, 0)]])
        self.assertFalse(run.valid)
        self.assertEqual([(each["kind"], each["cell"]) for each in run.violations], [("vertex", [1, 0])])
        plans = SAMPLES / "plans"
        read = antstick.check(plans / "hall.map", plans / "collision.txt", plans / "hall.scen")
        self.assertEqual(antstick.check(plans / "hall.map", read.paths).violations[0]["step"], read.violations[0]["step"])

    def test_an_agent_without_a_path_does_not_pass(self):
        walk = [(0, 0), (1, 0)]
        for paths in [walk], [walk, []], [walk, None], {0: walk}:
            run = antstick.check(HALL, paths, [(0, 0), (2, 1)], [(1, 0), (4, 0)])
            self.assertEqual([(each["kind"], each["agents"]) for each in run.violations], [("unfinished", [1])])
        with self.assertRaisesRegex(antstick.Error, "agent 1 is empty"):
            antstick.check(HALL, [walk, []])

    def test_a_plan_with_spares_must_fill_all_the_goals_that_it_can(self):
        for starts, goals in ([(0, 0), (2, 1)], [(2, 0)]), ([(2, 1)], [(4, 0), (2, 0)]):
            paths = [[start] for start in starts]
            self.assertFalse(antstick.check(HALL, paths, starts, goals, mode="amapf").valid)
            paths[-1].append((2, 0))
            self.assertTrue(antstick.check(HALL, paths, starts, goals, mode="amapf").valid)

    def test_the_paths_of_a_roadmap_come_back(self):
        run = antstick.solve(MAPS / "town.graphml", MAPS / "town.agents.csv")
        self.assertEqual(antstick.check(MAPS / "town.graphml", run.paths).sum_of_costs, run.sum_of_costs)

    def test_a_recorder_copies_each_step_and_keeps_the_users_values(self):
        recorder = antstick.Recorder(HALL, goals=[(2, 0), (4, 0)])
        places = numpy.array([[0, 0], [2, 0]])
        for step in range(3):
            recorder.step(places, value=numpy.float32([step, 0.5]), action=["go", 'a "b", c'])
            places[:, 0] += 1
        with self.assertRaisesRegex(antstick.Error, "each of the 2 agents"):
            recorder.step(places, value=[1])
        run = recorder.check()
        self.assertTrue(run.valid and run.goals_known)
        self.assertEqual(run.paths[0], [(0, 0), (1, 0), (2, 0)])
        run.save(self.scratch / "run.antstick")
        self.assertIn("“value” goes from 0 to 2", self.cli("explain", "run.antstick").stdout)

    def test_a_trace_is_checked_while_it_is_written(self):
        with antstick.Trace(self.scratch / "t.jsonl") as trace:
            root = trace.node(paths=numpy.array([[[1, 1], [2, 1]]]), cost=numpy.int64(1))
            child = trace.node(root, constraint={"agent": 0, "step": 1, "cells": [(2, 1)]})
            trace.expand(child, (1, 1), g=0, h=1)
            printed = json.loads(self.cli("trace", MAPS / "demo.map", "t.jsonl", "--json").stdout)
        self.assertEqual((printed["frames"], printed["faults"]), (3, [{"id": child, "kind": "constraint"}]))


class Installing(InScratch):
    def test_pip_installs_it_for_use_outside_the_checkout(self):
        shutil.copytree(SOURCE / "app" / "python", self.scratch / "copy")
        subprocess.run([sys.executable, "-m", "pip", "install", "-q", "--no-index", "--no-build-isolation", "--target=site",
                        "./copy"], cwd=self.scratch, check=True, capture_output=True)
        code = "import antstick; print(antstick.__file__, antstick.solve(['..'], [(0, 0)], [(1, 0)]).makespan)"
        done = subprocess.run([sys.executable, "-c", code], cwd=self.scratch, capture_output=True, text=True,
                              env={"PYTHONPATH": "site", "PATH": str(BIN)})
        self.assertRegex(done.stdout, r"site/antstick/__init__.py 1\n$", done.stderr)
