import re

import pytest
from jinja2 import FileSystemBytecodeCache

from seismonorm.knowledge.library import Library
from seismonorm.web.app import create_app
from tests.support.toy_review import house as house
from tests.support.toy_review import pack as pack


@pytest.fixture(scope="session")
def compiled_templates(tmp_path_factory):
    return FileSystemBytecodeCache(str(tmp_path_factory.mktemp("templates")))


@pytest.fixture
def client(house, pack, compiled_templates):
    app = create_app(house.parent, Library([pack]), max_upload=2**20)
    app.testing, app.jinja_env.bytecode_cache = True, compiled_templates
    return app.test_client()


@pytest.fixture
def send(client):
    """Posts a form as if its page had just been opened."""

    def send(page, data, query="", name="house.yaml"):
        version = re.search(r'name="version" value="(\w+)"', client.get(f"/source/{name}").text)[1]
        return client.post(f"/{page}/{name}?{query}", data={"version": version, **data})

    return send
