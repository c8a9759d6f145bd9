"""HTTP to one gateway: its token, its refusals, and trying again."""

import json
import os
import re
import ssl
import time
from collections.abc import Callable, Mapping
from http.client import HTTPException, HTTPResponse
from typing import Any, TypeVar
from urllib.parse import urlencode, urlsplit
from urllib.request import Request

from ._errors import TrophicError
from ._transport import exchange

_T = TypeVar("_T")

# In seconds. A sweep is worth waiting out a restart of its gateway; a mistyped address is not.
REQUEST_PATIENCE = 15.0
SWEEP_PATIENCE = 300.0
SILENCE = 60.0
# A summary may read the whole sweep before its first byte.
SUMMARY_SILENCE = 6 * 3600.0

BROKEN = (OSError, HTTPException)
"""What a connection raises when trying again may help."""


class Refused(TrophicError):
    """The gateway's final answer to a request."""

    status: int
    problem: dict[str, Any]


class Patience:
    """Bounds how long to try again, from the first failure after the last sign of life."""

    def __init__(self, subject: str, seconds: float) -> None:
        self._subject = subject
        self._seconds = seconds
        self.renew()

    def renew(self) -> None:
        self._deadline: float | None = None
        self._pause = 0.1

    def wait(self, failure: Exception) -> None:
        """Returns when it is time for the next attempt, or gives up."""
        now = time.monotonic()
        self._deadline = self._deadline or now + self._seconds
        cause = getattr(failure, "reason", failure)
        if now >= self._deadline or isinstance(cause, ssl.SSLCertVerificationError):
            raise TrophicError(f"Gave up on {self._subject}: {cause}") from None
        time.sleep(min(max(self._pause, getattr(failure, "retry_after", 0)), self._deadline - now))
        self._pause = min(2 * self._pause, 5)


class Gateway:
    def __init__(self, server: str | None, token: str | None) -> None:
        if server is None:
            server = os.environ.get("TROPHIC_SERVER") or "http://127.0.0.1:8080"
        address = urlsplit(server)
        if "@" in server:
            raise ValueError("server must not hold a user or a password. Give a token instead.")
        if address.scheme not in ("http", "https") or not address.hostname or address.query or address.fragment:
            raise ValueError(f"server must be an address such as https://trophic.example.org, not {server!r}.")
        self.server = server.rstrip("/")
        self._token = (os.environ.get("TROPHIC_TOKEN", "") if token is None else token).strip()
        # Otherwise http.client would quote the token in its own error.
        if not re.fullmatch("[ -~]*", self._token):
            raise ValueError("The token holds a character that is not printable ASCII.")

    def json(
        self,
        path: str,
        query: Mapping[str, object] | None = None,
        body: bytes | None = None,
        headers: Mapping[str, str] | None = None,
    ) -> dict[str, Any]:
        """The answer to a request that is safe to repeat."""
        patience = Patience(self.server, REQUEST_PATIENCE)
        answer = _json_object(retried(patience, lambda: self.open(path, query, body, headers), HTTPResponse.read))
        if not answer:
            raise TrophicError(f"{self.server} does not answer like a Trophic gateway.")
        return answer

    def open(
        self,
        path: str,
        query: Mapping[str, object] | None = None,
        body: bytes | None = None,
        headers: Mapping[str, str] | None = None,
        silence: float = SILENCE,
    ) -> HTTPResponse:
        """One attempt: a POST if there is a body, and else a GET. It is broken after ``silence`` seconds of that."""
        url = self.server + path + ("?" + urlencode(query) if query else "")
        request = Request(url, body, dict(headers or {}))
        if self._token:
            request.add_header("Authorization", "Bearer " + self._token)
        response = exchange(request, silence)
        if response.status < 300:
            return response
        with response:
            raise self._failure(response)

    def _failure(self, response: HTTPResponse) -> Exception:
        problem = _json_object(response.read())
        detail = problem.get("detail") or f"{self.server} answered {response.status} {response.reason}."
        retry_after = response.headers.get("Retry-After", "")
        if response.status in (502, 503, 504) or (response.status == 429 and retry_after):
            return _Busy(detail, int(retry_after) if retry_after.isdecimal() else 0)
        if response.status == 401:
            detail += " The client takes it from token= or TROPHIC_TOKEN."
        elif "Location" in response.headers:
            detail += f" It redirects to {response.headers['Location']}. If you trust that address, use it as server=."
        refused = Refused(detail)
        refused.status, refused.problem = response.status, {**problem, "detail": detail}
        return refused


def retried(patience: Patience, request: Callable[[], HTTPResponse], read: Callable[[HTTPResponse], _T]) -> _T:
    """Starts over until an answer has been read to its end."""
    while True:
        try:
            with request() as response:
                return read(response)
        except BROKEN as failure:
            patience.wait(failure)


class _Busy(ConnectionError):
    def __init__(self, detail: str, retry_after: int) -> None:
        super().__init__(detail)
        self.retry_after = retry_after


def _json_object(body: bytes) -> dict[str, Any]:
    try:
        value = json.loads(body)
    except ValueError:
        return {}
    return value if isinstance(value, dict) else {}
