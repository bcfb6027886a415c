"""Works the editor as a user does, with the mouse and the keyboard, and counts what that takes."""

import threading
from contextlib import contextmanager

from werkzeug.serving import make_server

from seismonorm.web.app import create_app

_FRAME = "() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"


@contextmanager
def serving(folder, library, lang="en"):
    server = make_server("127.0.0.1", 0, create_app(folder, library, lang), threaded=True)
    threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
    try:
        yield f"http://127.0.0.1:{server.port}/"
    finally:
        server.shutdown()


class Driver:
    """Points are in the plan's millimetres. An action is a click, a drag, a key, or a typed value with its Enter."""

    def __init__(self, page):
        self.page, self.actions, self.errors = page, 0, []
        page.on("pageerror", lambda error: self.errors.append(error))

    def _seen(self):
        script = f"async () => (await ({_FRAME})(), [plan.getBoundingClientRect().toJSON(), plan.dataset.view])"
        box, view = self.page.evaluate(script)
        x, y, scale = map(float, view.split())
        return lambda point: (box["left"] + x + point[0] * scale, box["top"] + y - point[1] * scale)

    def hover(self, point):
        self.page.mouse.move(*self._seen()(point))

    def click(self, *points):
        for point in points:
            self.actions += 1
            self.page.mouse.click(*self._seen()(point))

    def drag(self, start, end):
        self.actions += 1
        screen = self._seen()
        self.page.mouse.move(*screen(start))
        self.page.mouse.down()
        self.page.mouse.move(*screen(end), steps=2)
        self.page.mouse.up()

    def zoom(self, point, notches):
        self.actions += 1
        self.hover(point)
        for _ in range(abs(notches)):
            self.page.mouse.wheel(0, -100 if notches > 0 else 100)

    def press(self, key):
        self.actions += 1
        self.page.keyboard.press(key)

    def type(self, text, end="Enter"):
        self.page.evaluate(_FRAME)
        self.page.keyboard.type(text)
        self.press(end)

    def fill(self, name, text):
        self.actions += 2  # A click in the field, and the value.
        self.page.fill(f'[name="{name}"]', text)
        self.page.keyboard.press("Enter")

    def choose(self, name, value):
        self.actions += 1
        self.page.select_option(f'[name="{name}"]', value)

    def push(self, name):
        self.actions += 1
        self.page.click(f'[name="{name}"]')

    def lines_loaded(self):
        self.page.wait_for_selector('#plan[data-lines]:not([data-lines="0"])')

    def settled(self):
        self.page.wait_for_selector('#saving:not([data-state="checking"])[data-state]')
        self.page.evaluate(_FRAME)
        assert not self.errors
        return self.page.get_attribute("#saving", "data-state")
