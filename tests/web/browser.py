"""Drives exported pages in headless Chromium, with real mouse, touch and key events."""
import json
import os
import shutil
import tempfile
from pathlib import Path
from typing import Any, Callable

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webelement import WebElement
from selenium.webdriver.support.wait import WebDriverWait

Place = tuple[float, float]

PATIENCE = 30
FLAGS = ["--headless=new", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
         "--disable-component-update", "--disable-sync", "--disable-dev-shm-usage"]
# The player has nothing left to draw, or it is playing.
SETTLE = """
const done = arguments[0];
const look = () => {
    const player = window.gridformPlayer;
    const isSettled = player && (player.show ? !player.isFrameComing || player.show.transport.isPlaying :
        document.querySelector("#notice").textContent);
    requestAnimationFrame(isSettled ? done : look);
};
requestAnimationFrame(look);
"""
ROBOTS = """
const { scene, view, canvas, run } = gridformPlayer.show.slide.panels[arguments[0]];
const { left, top } = canvas.getBoundingClientRect();
return Array.from(scene.xs, (x, robot) => {
    const shown = view.project(x, scene.ys[robot]);
    return { x, y: scene.ys[robot], light: run.head.values[scene.lights[robot]].name,
        number: scene.stage.numbers[robot], place: [left + shown.x, top + shown.y] };
});
"""


class Browser:
    def __init__(self) -> None:
        self.home = tempfile.TemporaryDirectory()
        self.downloads = Path(self.home.name) / "downloads"
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium") or "chromium"
        # Chromium's own sandbox refuses to start for root.
        for flag in [*FLAGS, f"--user-data-dir={self.home.name}/profile", *["--no-sandbox"] * (os.geteuid() == 0)]:
            options.add_argument(flag)
        options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
        self.driver = webdriver.Chrome(options=options, service=Service(shutil.which("chromedriver") or "chromedriver"))
        self.driver.set_script_timeout(4 * PATIENCE)
        self.command("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(self.downloads))
        self.leave()

    def close(self) -> None:
        self.driver.quit()
        self.home.cleanup()

    def command(self, name: str, **arguments: Any) -> Any:
        return self.driver.execute_cdp_cmd(name, arguments)

    def resize(self, width: int, height: int, is_phone: bool = False) -> None:
        self.command("Emulation.setDeviceMetricsOverride", width=width, height=height, mobile=is_phone,
                     deviceScaleFactor=2 if is_phone else 1)
        self.command("Emulation.setTouchEmulationEnabled", enabled=is_phone)

    def prefer(self, scheme: str = "light", motion: str = "no-preference") -> None:
        self.command("Emulation.setEmulatedMedia", features=[{"name": "prefers-color-scheme", "value": scheme},
                                                             {"name": "prefers-reduced-motion", "value": motion}])

    def leave(self) -> None:
        self.driver.get("about:blank")
        self.requests()

    def open(self, page: Path, address: str = "") -> None:
        self.leave()
        self.driver.get(f"{page.as_uri()}#{address}")
        self.settle()

    def go_to(self, address: str) -> None:
        self.driver.execute_script("location.hash = arguments[0]", address)
        self.settle()

    def settle(self) -> None:
        self.driver.execute_async_script(SETTLE)

    def wait_for(self, condition: Callable[[], Any]) -> None:
        WebDriverWait(self.driver, PATIENCE, 0.02).until(lambda _: condition())

    def value(self, expression: str) -> Any:
        return self.driver.execute_script("return " + expression)

    def find(self, selector: str) -> WebElement:
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def find_all(self, selector: str) -> list[WebElement]:
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def text(self, selector: str) -> str:
        """Only what is on show."""
        return str(self.find(selector).text)

    def count(self, selector: str) -> int:
        return int("".join(filter(str.isdigit, self.text(selector + " b"))))

    def robots(self, side: int = 0) -> Any:
        return self.driver.execute_script(ROBOTS, side)

    def place_in(self, selector: str, across: float = 0.5, down: float = 0.5) -> Place:
        box = self.find(selector).rect
        return box["x"] + across * box["width"], box["y"] + down * box["height"]

    def press(self, *keys: str, holding: str = "") -> None:
        actions = ActionChains(self.driver)
        (actions.key_down(holding).send_keys(*keys).key_up(holding) if holding else actions.send_keys(*keys)).perform()
        self.settle()

    def mouse(self, kind: str, place: Place, **more: Any) -> None:
        self.command("Input.dispatchMouseEvent", type=kind, x=place[0], y=place[1], **more)

    def click(self, target: str | Place, times: int = 1) -> None:
        place = self.place_in(target) if isinstance(target, str) else target
        for count in range(1, times + 1):
            self.mouse("mousePressed", place, button="left", clickCount=count)
            self.mouse("mouseReleased", place, button="left", clickCount=count)
        self.settle()

    def drag(self, start: Place, end: Place) -> None:
        self.mouse("mousePressed", start, button="left", clickCount=1)
        self.mouse("mouseMoved", ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), button="left")
        self.mouse("mouseMoved", end, button="left")
        self.mouse("mouseReleased", end, button="left", clickCount=1)
        self.settle()

    def scroll(self, place: Place, pixels: float) -> None:
        self.mouse("mouseWheel", place, deltaX=0, deltaY=pixels)
        self.settle()

    def touch(self, *stages: list[Place]) -> None:
        """The fingers come down at the first list of places, and move through the others."""
        for index, places in enumerate(stages):
            self.command("Input.dispatchTouchEvent", type="touchMove" if index else "touchStart",
                         touchPoints=[{"x": x, "y": y, "id": finger} for finger, (x, y) in enumerate(places)])
        self.command("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])
        self.settle()

    def complaints(self) -> list[str]:
        """What the console has said since this was last asked."""
        return [entry["message"] for entry in self.driver.get_log("browser")]

    def requests(self) -> list[str]:
        """Likewise. An address that holds its own data is no request."""
        events = [json.loads(entry["message"])["message"] for entry in self.driver.get_log("performance")]
        urls = [event["params"]["request"]["url"] for event in events if event["method"] == "Network.requestWillBeSent"]
        return [url for url in urls if not url.startswith("data:")]
