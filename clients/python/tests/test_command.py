"""Finding the local command, and how it ends."""

import os
import shlex

import pytest

import trophic
from studies import chain


@pytest.fixture
def script(tmp_path):
    def write(text):
        path = tmp_path / "trophic"
        path.write_text(f"#!/bin/sh\n{text}\n")
        path.chmod(0o755)
        return path

    return write


def test_leaving_the_batches_ends_the_command(script, tmp_path, endless):
    pid = tmp_path / "pid"
    command = script(f'echo $$ > {shlex.quote(str(pid))}; exec "$TROPHIC_COMMAND" "$@"')

    for _ in trophic.batches(endless, command=command):
        os.kill(int(pid.read_text()), 0)
        break

    with pytest.raises(ProcessLookupError):
        os.kill(int(pid.read_text()), 0)


@pytest.mark.parametrize("status", [0, 137])
def test_a_command_that_stops_early_gives_no_table(script, status):
    frame = '{"rows":1,"columns":[{"name":"scenario","type":"integer","values":"AQAAAA=="}]}'
    command = script(f"printf 'event: results\\ndata: {frame}\\n\\n'; echo out of memory >&2; exit {status}")

    with pytest.raises(trophic.TrophicError, match=f"status {status} before it was done.\nout of memory"):
        trophic.run(chain(), command=command)


def test_the_path_is_the_last_place_to_look(script, tmp_path, monkeypatch):
    monkeypatch.delenv("TROPHIC_COMMAND", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(trophic.TrophicError, match="not found.*PATH"):
        trophic.check(chain())

    script("""printf 'event: novelty\\ndata: ?\\n\\nevent: outline\\ndata: {"scenarios": 7}\\n\\n'""")

    assert trophic.check(chain()) == {"scenarios": 7}
