import html
import json
import re
import shutil

import pytest
from starlette.testclient import TestClient

from rulecheck.web.app import create_app
from rulecheck.web.bench import Bench
from rulecheck.web.places import element_id
from tests.support import VESSELS

ADDRESS = "http://127.0.0.1:8471/secret/"


class Workbench:
    """Asks as the page's script does, with no socket."""

    def __init__(self, folder):
        self.folder, self.bench = folder, Bench()
        self.client = TestClient(create_app(self.bench, "secret", 8471), base_url=ADDRESS)
        self.file = self.revision = None

    def open(self, name, text=None):
        if text is None:
            shutil.copy(VESSELS / name, self.folder / name)
        else:
            (self.folder / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return self.visit(name)

    def visit(self, name):
        self.file = name
        self.revision = self.get("state").json()["revision"]
        return self

    def get(self, page, /, **values):
        return self.client.get(page, params={"file": self.file, **values})

    def words(self, page, **values):
        return " ".join(html.unescape(re.sub("<[^>]+>", " ", self.get(page, **values).text)).split())

    def post(self, page, content=None, **values):
        known = {"file": self.file, "revision": self.revision, "script": 1}
        if content is None:
            response = self.client.post(page, params=known, data=values)
        else:
            response = self.client.post(page, params=known | values, content=content)
        self.revision = response.json().get("revision", self.revision)
        return response

    def edit(self, path, value="", action="put", **values):
        response = self.post("edit", path=json.dumps(self.steps(path)), value=value, action=action, **values)
        assert response.status_code == 200, response.text
        return response.json()

    @staticmethod
    def steps(path):
        return tuple(int(step) if step.isdigit() else step for step in path.split("."))

    def id_of(self, path):
        return element_id(self.steps(path))

    def saved(self):
        assert self.post("save").json()["saved"]
        return (self.folder / self.file).read_bytes()


@pytest.fixture
def bench(tmp_path, monkeypatch):
    (folder := tmp_path / "office").mkdir()
    monkeypatch.chdir(folder)
    return Workbench(folder)
