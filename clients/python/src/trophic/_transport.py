"""One HTTP exchange, through the proxy that the environment names, if any."""

from http.client import HTTPConnection, HTTPResponse, HTTPSConnection
from typing import Any
from urllib.request import AbstractHTTPHandler, OpenerDirector, ProxyHandler, Request


def exchange(request: Request, timeout: float) -> HTTPResponse:
    """The answer, whatever its status. No redirect is followed, so a study and a token go only where they were sent."""
    opener = OpenerDirector()
    opener.add_handler(ProxyHandler())
    opener.add_handler(_Handler())
    response: HTTPResponse = opener.open(request, timeout=timeout)
    return response


class _Connection(HTTPConnection):
    def request(self, *arguments: Any, **options: Any) -> None:
        self.connect()
        try:
            super().request(*arguments, **options)
        except ConnectionError:
            pass  # A server that refuses a large body hangs up without reading it. Its answer says why.


class _SecureConnection(HTTPSConnection, _Connection):
    pass


class _Handler(AbstractHTTPHandler):
    http_request = https_request = AbstractHTTPHandler.do_request_

    def http_open(self, request: Request) -> HTTPResponse:
        connection: Any = _SecureConnection if request.type == "https" else _Connection
        return self.do_open(connection, request)

    https_open = http_open
