"""The parts of a mock gateway, or of a proxy that breaks the real one's answers."""

import json
from contextlib import closing
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler
from types import SimpleNamespace
from urllib.parse import urlsplit


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        request = SimpleNamespace(method=self.command, path=self.path, headers=self.headers, body=body)
        self.server.requests.append(request)
        self.wfile.write(self.server.answer(request))

    do_POST = do_GET


def reply(status, body, *headers):
    """Without a header that gives its length, the answer ends where the connection does."""
    head = "\r\n".join([f"HTTP/1.1 {status} Mock", *headers, "", ""])
    return head.encode() + (body if isinstance(body, bytes) else json.dumps(body).encode())


def broken_off(body):
    """A chunked answer that lacks its last chunk."""
    return reply(200, b"%x\r\n%s\r\n" % (len(body), body), "Transfer-Encoding: chunked")


def forward(request, server):
    """The status and the whole body of the real platform's answer."""
    headers = {name: value for name, value in request.headers.items() if name != "Host"}
    with closing(HTTPConnection(urlsplit(server).netloc)) as connection:
        connection.request(request.method, request.path, request.body or None, headers)
        response = connection.getresponse()
        return response.status, response.read()
