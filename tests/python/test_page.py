"""Pages in headless Chromium. Every test fails on a console error, and on any request but that for its page."""

import json
import shutil
import warnings

from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.support.wait import WebDriverWait
from support import MAPS, SAMPLES, InScratch

import antstick

MARKUP = "</script><img src=http://localhost/x onerror=alert(1)> \"'&amp;"


def start_browser():
    options = webdriver.ChromeOptions()
    for flag in ("headless no-sandbox disable-gpu disable-quic no-first-run disable-background-networking "
                 "disable-component-update disable-sync disable-dev-shm-usage").split():
        options.add_argument("--" + flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


class Pages(InScratch):
    @classmethod
    def setUpClass(cls):
        cls.browser = start_browser()
        cls.addClassCleanup(cls.browser.quit)

    def setUp(self):
        super().setUp()
        warnings.simplefilter("ignore", UserWarning)
        self.resize(1366, 768)
        self.darken("light")
        self.browser.get("about:blank")
        self.browser.get_log("performance")

    def tearDown(self):
        self.assertEqual([each for each in self.browser.get_log("browser") if "getImageData" not in each["message"]], [])
        messages = [json.loads(entry["message"])["message"] for entry in self.browser.get_log("performance")]
        urls = {each["params"]["request"]["url"] for each in messages if each["method"] == "Network.requestWillBeSent"}
        self.assertEqual({url for url in urls if not url.startswith("data:")}, {(self.scratch / "page.html").as_uri()})

    def resize(self, width, height):
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                                     {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": width < 500})

    def darken(self, scheme):
        self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": [{"name": "prefers-color-scheme", "value": scheme}]})

    def js(self, code):
        """The value, once the next frame is drawn."""
        return self.browser.execute_async_script(f"requestAnimationFrame(() => setTimeout(() => arguments[0]({code})))")

    def until(self, code):
        WebDriverWait(self.browser, 30, 0.02).until(lambda _: self.js(code))

    def text(self, name):
        return self.js(f"document.getElementById('{name}').innerText")

    def open(self, run=None, address="", **options):
        if run:
            run.page(self.scratch / "page.html", **options)
        self.browser.get("about:blank")
        self.browser.get((self.scratch / "page.html").as_uri() + address)
        self.until("window.antstick && true")

    def open_session(self, session, address=""):
        self.assertEqual(self.cli("page", session, "--out", "page.html").stderr, "")
        self.open(address=address)

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()
        self.js("0")

    def click(self, name):
        self.browser.find_element("id", name).click()
        self.js("0")

    def click_link(self, text):
        self.js("0")
        self.browser.find_element("partial link text", text).click()

    def pixel_of(self, point, side=0):
        x, y = self.js(f"antstick.stage.cameras()[{side}].toScreen({list(point)})")
        box = self.js("document.getElementById('stage').getBoundingClientRect().toJSON()")
        return {"x": box["x"] + x, "y": box["y"] + y}

    def mouse(self, kind, pixel, **more):
        self.browser.execute_cdp_cmd("Input.dispatchMouseEvent", {"type": kind, "button": "left", "clickCount": 1, **pixel, **more})

    def click_at(self, pixel):
        for kind in "mousePressed", "mouseReleased":
            self.mouse(kind, pixel)

    def click_cell(self, cell, side=0):
        self.click_at(self.pixel_of((cell[0] + 0.5, cell[1] + 0.5), side))

    def touch(self, kind, *pixels):
        self.browser.execute_cdp_cmd("Input.dispatchTouchEvent", {"type": kind, "touchPoints": pixels})

    def seek(self, step):
        self.js(f"Object.assign(document.getElementById('scrub'), {{value: {step}}}).dispatchEvent(new Event('input'))")

    def expect_agents_on(self, paths, step, side=0):
        drawn = self.js(f"(scene => scene.places.map(place => scene.camera.toMap(place)))(antstick.stage.scenes()[{side}])")
        self.assertEqual([(round(x - 0.5, 3), round(y - 0.5, 3)) for x, y in drawn],
                         [path[min(step, len(path) - 1)] for path in paths])

    def play_to_the_end(self):
        self.click("first")
        self.js("(document.getElementById('speed').value = 128)")
        self.press(Keys.SPACE)
        self.until("antstick.time === antstick.page.last")

    def test_all_four_modes_play_seek_and_tell_of_a_clicked_agent(self):
        for options in ({"assign": "given"}, {"mode": "cmapf", "agents": 4}, {"mode": "mapf"},
                        {"mode": "lifelong", "agents": 5, "steps": 60, "turns": True}):
            with self.subTest(options):
                run = antstick.solve(MAPS / "demo.scen", **options)
                self.open(run)
                self.play_to_the_end()
                last = max(map(len, run.paths)) - 1
                self.assertEqual(self.text("step"), f"Step {last} of {last}")
                for step in 0, 3, last // 2, last:
                    self.seek(step)
                    self.expect_agents_on(run.paths, step)
                    self.click_cell(run.paths[2][min(step, len(run.paths[2]) - 1)])
                    self.assertRegex(self.text("says"), f"^Agent 2, step {step}\n+It is ")

    def test_an_event_is_painted_in_the_themes_colour_and_has_its_sentence(self):
        self.open(antstick.solve(MAPS / "demo.scen", assign="given"), "#step=2")
        self.assertIn("swap 1", self.text("charts"))
        x, y = self.js("(scene => scene.camera.toMap(scene.anchorOf(scene.run.data.events[scene.events[0]])))(antstick.stage.scenes()[0])")
        for scheme in "light", "dark":
            self.darken(scheme)
            colour = json.loads((MAPS.parent / "resources" / "themes" / f"{scheme}.json").read_text())["swap"]
            self.until(f"String(document.getElementById('scene').getContext('2d').getImageData("
                       f"...antstick.stage.cameras()[0].toScreen([{x}, {y}]), 1, 1).data) === "
                       f"'{','.join(map(str, bytes.fromhex(colour[1:] + 'ff')))}'")
        self.click_at(self.pixel_of((x, y)))
        self.assertIn("0 and 1 swap routes", self.text("says"))
        self.press("]")
        self.assertIn("pushes", self.text("says"))
        self.press(Keys.ESCAPE)
        self.click_link("critical path")
        self.assertIn("Its legs", self.text("says"))

    def test_the_address_names_a_step_and_an_agent(self):
        self.open(antstick.solve(MAPS / "demo.scen", assign="given"), "#step=2&agent=6")
        self.assertRegex(self.text("says"), "(?s)^Agent 6, step 2.*6 waits for 5")
        self.press(Keys.ARROW_RIGHT)
        self.until("location.hash === '#step=3&agent=6'")
        self.js("(location.hash = 'step=9')")
        self.until("antstick.time === 9")
        self.press("]")
        self.until("location.hash.includes('event')")
        said = self.text("says")
        self.open(address=self.js("location.hash"))
        self.assertEqual(self.text("says"), said)

    def test_the_mouse_scrubs_zooms_and_pans(self):
        self.open(antstick.solve(MAPS / "demo.scen", assign="given"))
        self.click("scrub")
        self.assertRegex(self.text("step"), "Step 1[12] of 23")
        pixel, other = self.pixel_of((5, 4)), self.pixel_of((6, 4))
        self.mouse("mouseWheel", pixel, button="none", deltaX=0, deltaY=-300)
        self.until("antstick.stage.moved")
        self.assertAlmostEqual(self.pixel_of((5, 4))["x"], pixel["x"], delta=1)
        self.assertGreater(self.pixel_of((6, 4))["x"], other["x"] + 10)
        for kind, place in ("mousePressed", pixel), ("mouseMoved", other), ("mouseReleased", other):
            self.mouse(kind, place)
        self.assertAlmostEqual(self.pixel_of((5, 4))["x"], other["x"], delta=2)

    def test_on_a_phone_it_fits_and_follows_fingers(self):
        self.resize(390, 844)
        run = antstick.solve(MAPS / "demo.scen", assign="given")
        self.open(run)
        self.assertEqual(self.js("document.documentElement.scrollWidth"), 390)
        self.touch("touchStart", self.pixel_of([axis + 0.5 for axis in run.paths[4][0]]))
        self.touch("touchEnd")
        self.assertIn("Agent 4", self.text("says"))
        scale = self.js("antstick.stage.cameras()[0].scale")
        self.touch("touchStart", {"x": 150, "y": 200}, {"x": 200, "y": 200})
        self.touch("touchMove", {"x": 150, "y": 200}, {"x": 250, "y": 200})
        self.touch("touchEnd")
        self.assertAlmostEqual(self.js("antstick.stage.cameras()[0].scale"), 2 * scale)

    def test_on_a_roadmap_agents_stand_on_their_vertices(self):
        run = antstick.solve(MAPS / "town.graphml", MAPS / "town.agents.csv", assign="given")
        self.open(run)
        self.play_to_the_end()
        vertices = {name: [axis / 100 for axis in at] for at, name, _ in self.js("antstick.a.ground.data.roads.vertices")}
        for step in 0, 7, run.makespan:
            self.seek(step)
            for agent, path in enumerate(run.paths):
                if (place := path[min(step, len(path) - 1)]) in vertices:
                    self.assertEqual(self.js(f"antstick.a.positionOf({agent}, {step})"), vertices[place])
        self.click_at(self.pixel_of(vertices[run.paths[1][-1]]))
        self.assertRegex(self.text("says"), f"(?s)^Agent 1.*to {run.paths[1][-1]}")

    def test_a_broken_plan_leads_to_its_violation(self):
        run = antstick.check(["....", "...."], [[(0, 0), (1, 0), (2, 0)], [(2, 0), (1, 0), (1, 1), (9, -3)]])
        self.open(run)
        self.assertIn("violations", self.text("caption"))
        self.click_link("the first at step 1")
        self.assertIn("0 and 1 are both on (1, 0)", self.text("says"))
        self.expect_agents_on(run.paths, 1)
        self.play_to_the_end()
        self.expect_agents_on(run.paths, 3)

    def test_a_comparison_has_both_runs_beside_and_over_each_other(self):
        a, b = (antstick.solve(MAPS / "demo.scen", assign=name) for name in ("sum", "given"))
        self.open(a, rival=b)
        self.assertIn("A against B", self.text("says"))
        for step in 4, 15:
            self.seek(step)
            self.expect_agents_on(a.paths, step)
            self.expect_agents_on(b.paths, step, 1)
        self.click_cell(b.paths[8][min(15, len(b.paths[8]) - 1)], 1)
        self.assertIn("Agent 8", self.text("says"))
        self.click("overlay")
        self.assertIn("In B", self.text("legend"))
        self.play_to_the_end()

    def test_the_wheel_holds_its_place_on_a_rival_of_another_scale(self):
        roads = "from,to,length\nA,B,2\nB,C,2\nC,A,2\n"
        (self.scratch / "a.csv").write_text(roads)
        (self.scratch / "b.csv").write_text(roads + "C,D,3\n")
        a, b = (antstick.solve(self.scratch / name, ["A"], ["C"], step_length=1) for name in ("a.csv", "b.csv"))
        self.open(a, rival=b)
        self.assertTrue(self.js("""(({width, height}, camera) => [[0, 0], [width, height]].every(
            corner => camera.sees(camera.toScreen(corner))))(antstick.b.ground.data, antstick.stage.cameras()[1])"""))
        point = self.js("(camera => camera.toMap([camera.area.right - 60, camera.area.bottom - 90]))(antstick.stage.cameras()[1])")
        pixel = self.pixel_of(point, 1)
        self.mouse("mouseWheel", pixel, deltaX=0, deltaY=-100)
        self.until("antstick.stage.moved")
        for axis, moved in self.pixel_of(point, 1).items():
            self.assertAlmostEqual(moved, pixel[axis], delta=1)

    def test_a_range_of_steps_has_only_those(self):
        run = antstick.solve(MAPS / "demo.scen", assign="given")
        self.open(run, steps=(10, 14))
        self.expect_agents_on(run.paths, 10)
        self.press("]")
        self.assertRegex(self.text("says"), "^Node conflict, step 10")
        self.play_to_the_end()
        self.expect_agents_on(run.paths, 14)

    def test_slides_keep_their_notes_and_cameras_and_markup_stays_text(self):
        antstick.solve(MAPS / "demo.scen", assign="given").save(self.scratch / "run.antstick")
        session = json.loads((self.scratch / "run.antstick").read_text())
        close = session["view"] | {"step": 6, "finding": "critical_path", "camera": {"x": 9, "y": 4, "scale": 80}}
        session["bookmarks"] = [{"step": 2, "note": MARKUP, "agents": [6]}, {"step": 6, "note": "Close by", "agents": [], "view": close}]
        session["name"] = MARKUP
        (self.scratch / "run.antstick").write_text(json.dumps(session))
        self.open_session("run.antstick")
        self.assertEqual((self.text("note"), self.text("name"), self.text("slide")), (MARKUP, MARKUP, "1 of 2"))
        self.assertIn("Agent 6, step 2", self.text("says"))
        self.press(Keys.PAGE_DOWN)
        self.assertEqual((self.text("note"), self.text("step")), ("Close by", "Step 6 of 23"))
        self.assertIn("Its legs", self.text("says"))
        self.assertEqual(self.js("antstick.stage.moved"), {"centre": [9, 4], "scale": 80})
        self.cli("page", "run.antstick", "--steps", "0:3", "--out", "page.html")
        self.open(address="#slide=2")
        self.assertIn("step 6 is not on this page", self.text("note"))

    def test_a_recorded_value_is_told_as_text(self):
        recorder = antstick.Recorder(["..."])
        for x in range(3):
            recorder.step([(x, 0)], mood=[f"<b>{x}</b>"])
        self.open(recorder.check(), "#step=1&agent=0")
        self.assertIn("mood: <b>1</b>", self.text("says"))

    def test_every_stored_session_plays(self):
        for session in sorted(SAMPLES.glob("*.antstick")):
            with self.subTest(session.name):
                self.open_session(session)
                self.press(Keys.ESCAPE)
                for index in range(len(self.browser.find_elements("css selector", "#says a"))):
                    self.js(f"document.querySelectorAll('#says a')[{index}].click()")
                    self.press(Keys.ESCAPE)
                self.play_to_the_end()

    def test_in_a_notebook_a_run_is_a_page_in_a_frame(self):
        (self.scratch / "page.html").write_text('<link rel=icon href="data:,">' + antstick.solve(MAPS / "demo.scen")._repr_html_())
        self.browser.get((self.scratch / "page.html").as_uri())
        self.browser.switch_to.frame(0)
        self.until("window.antstick && true")
        self.click("last")
        self.assertRegex(self.text("step"), r"Step (\d+) of \1")
