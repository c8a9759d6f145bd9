"""Connections that break, through a proxy to the real platform or with a mock."""

import numpy as np
import pandas as pd
import pytest

import trophic
from servers import Handler, broken_off, forward, reply
from studies import assert_identical, chain, rates


@pytest.fixture
def proxy(serve, server):
    """Passes everything on, but has each of ``faults`` in turn answer a request whose path holds ``route``."""

    def start(route, *faults):
        waiting = list(faults)

        def answer(request):
            status, body = forward(request, server)
            return waiting.pop(0)(body) if waiting and route in request.path else reply(status, body)

        return serve(answer)

    return start


def requests_to(fake, route):
    return [request for request in fake.requests if route in request.path]


def test_a_broken_stream_resumes_without_loss_or_repeat(proxy, server):
    def end_of_first_batch(body):
        return body.index(b"\n\n", body.index(b"event: results"))

    fake = proxy(
        "/events",
        lambda body: broken_off(body[:end_of_first_batch(body) + 200]),
        lambda body: reply(200, body[:end_of_first_batch(body) + 1]),
        lambda body: reply(503, {"detail": "busy"}, "Retry-After: 0"),
        lambda body: reply(200, body[:end_of_first_batch(body) + 2]),
    )
    sweep = trophic.submit(chain(sweep=rates(50_000)), server=server)

    parts = list(trophic.batches(trophic.sweep(sweep.id, fake.url)))

    assert [request.headers["Last-Event-ID"] for request in requests_to(fake, "/events")] == [None, "1", "1", "1", "2"]
    assert_identical(pd.concat(parts).sort_values("scenario", ignore_index=True), trophic.results(sweep))


def test_a_broken_download_starts_over(proxy):
    def first_frame(body):
        return body[:body.index(b"\n") + 1]

    fake = proxy(
        "/results",
        lambda body: broken_off(first_frame(body)),
        lambda body: reply(200, first_frame(body), f"Content-Length: {len(body)}"),
        lambda body: reply(200, first_frame(body)),
        lambda body: reply(200, body[:-100]),
    )

    results = trophic.run(chain(sweep=rates(120_000)), server=fake.url)

    assert results["scenario"].tolist() == list(range(1, 120_001))
    assert len(requests_to(fake, "/results")) == 5


def test_a_lost_answer_starts_no_second_sweep(proxy, server):
    fake = proxy("/api/sweeps?", lambda body: b"")
    study = chain()

    sweep = trophic.submit(study, {"d": 1}, server=fake.url)

    assert len(requests_to(fake, "/api/sweeps?")) == 2
    assert trophic.sweeps(server, search=study["name"])["id"].tolist() == [sweep.id]


def test_a_connection_that_is_lost_for_good_names_the_sweep(proxy, server, impatient):
    fake = proxy("/events", *[lambda body: broken_off(body[:body.index(b"\n\n") + 2])] * 100)
    study = chain(sweep=rates(2))

    with pytest.raises(trophic.TrophicError, match="Gave up") as caught:
        trophic.run(study, server=fake.url)

    assert trophic.sweeps(server, search=study["name"])["id"].item() in str(caught.value)


def test_a_pause_is_told_once_and_a_deletion_is_an_error(serve, caplog):
    paused = b'event: progress\ndata: {"id":"a1","state":"paused","total":9,"done":3,"message":"No memory."}\n\n'
    events = paused + b": alive\n\n" + paused + b'event: end\r\ndata: {"id":"a1","state":"deleted"}\r\n\r\n'
    mock = serve(lambda request: reply(200, events if "/events" in request.path else {"id": "a1"}))

    with pytest.raises(trophic.TrophicError, match="a1 has been deleted"):
        trophic.results(trophic.sweep("a1", mock.url))

    assert caplog.messages == ["Waiting for sweep a1, which is paused. No memory."]


def test_a_busy_server_is_given_the_time_it_asks_for(serve, monkeypatch):
    answers = [reply(503, {"detail": "busy"}, "Retry-After: 3"), reply(200, {"scenarios": 1})]
    pauses = []
    monkeypatch.setattr("time.sleep", pauses.append)

    assert trophic.check(chain(), server=serve(lambda _: answers.pop(0)).url) == {"scenarios": 1}
    assert pauses == [3]


@pytest.mark.parametrize(
    "answer, message",
    [
        (reply(503, {"detail": "The database is away."}), "Gave up on http.*The database is away"),
        (reply(429, {"detail": "Too many sweeps."}), "^Too many sweeps"),
        (reply(413, b""), "answered 413"),
        (reply(200, b"<html>"), "does not answer like a Trophic gateway"),
    ],
)
def test_a_failure_says_why(serve, impatient, answer, message):
    with pytest.raises(trophic.TrophicError, match=message):
        trophic.submit(chain(), server=serve(lambda _: answer).url)


def test_a_refusal_is_heard_while_a_large_body_is_still_being_sent(serve, monkeypatch, impatient):
    too_large = reply(413, b"", "Content-Length: 0")
    monkeypatch.setattr(Handler, "do_POST", lambda handler: handler.wfile.write(too_large))

    with pytest.raises(trophic.TrophicError, match="answered 413"):
        trophic.check(chain(), {"d": np.ones(3_000_000)}, server=serve(None).url)


def test_a_redirect_is_not_followed(serve):
    other = serve(lambda _: reply(200, {"items": [], "total": 0}))
    first = serve(lambda _: reply(302, b"", f"Location: {other.url}"))

    with pytest.raises(trophic.TrophicError, match=f"redirects to {other.url}"):
        trophic.sweeps(first.url, token="trophic_secret")

    assert first.requests[0].headers["Authorization"] == "Bearer trophic_secret"
    assert other.requests == []


def test_bad_addresses_and_tokens_are_refused_without_showing_secrets(serve):
    mock = serve(lambda _: b"")

    for address, token in [
        (mock.url.removeprefix("http://"), ""),
        (mock.url.replace("//", "//me:secret@"), ""),
        (mock.url, "secret\nsecret"),
    ]:
        with pytest.raises(ValueError) as caught:
            trophic.sweeps(address, token=token)
        assert "secret" not in str(caught.value)
    assert mock.requests == []
