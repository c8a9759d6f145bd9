import os
import threading
from http.server import ThreadingHTTPServer

import pytest

import trophic
from servers import Handler
from studies import chain, rates


@pytest.fixture
def server(monkeypatch):
    """The real platform's address, with its token in the environment."""
    monkeypatch.setenv("TROPHIC_TOKEN", os.environ["TROPHIC_TEST_TOKEN"])
    return os.environ["TROPHIC_TEST_SERVER"]


@pytest.fixture(params=["local", "server"])
def where(request):
    """The arguments that choose where a study runs."""
    return {} if request.param == "local" else {"server": request.getfixturevalue("server")}


@pytest.fixture
def endless(server):
    """A study that is far too long to finish. Not even a failing test leaves it running."""
    study = chain(landscape={"patches": 20, "topology": "line"}, outputs=["cv.total"], sweep=rates(20_000_000))
    yield study
    for id in trophic.sweeps(server, search=study["name"])["id"]:
        trophic.cancel(trophic.sweep(id, server))


@pytest.fixture
def serve():
    """Starts a server on loopback that sends whatever bytes ``answer(request)`` gives, and keeps the requests."""
    started = []

    def start(answer):
        fake = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        fake.answer, fake.requests, fake.url = answer, [], f"http://127.0.0.1:{fake.server_port}"
        threading.Thread(target=fake.serve_forever, args=[0.01]).start()
        started.append(fake)
        return fake

    yield start
    for fake in started:
        fake.shutdown()
        fake.server_close()


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr("trophic._gateway.REQUEST_PATIENCE", 0.3)
    monkeypatch.setattr("trophic._sweep.SWEEP_PATIENCE", 0.3)
