"""Stands between the tests and the platform, and spoils the requests that the rules name.

R's own sockets cannot be bound to loopback alone. Usage: proxy.py SERVER RULES LOG. It prints its port.
A rule has a pattern `match` for the request's first line, and holds for `times` requests. It gives its own `answer`,
or it will `cut` the real one after so many bytes.
"""

import json
import re
import socket
import socketserver
import sys
from typing import Any
from urllib.parse import urlsplit

PLATFORM = urlsplit(sys.argv[1])
RULES: list[dict[str, Any]] = json.loads(sys.argv[2])


def rule_for(line: str) -> dict[str, Any]:
    for rule in RULES:
        if rule["times"] > 0 and re.search(rule["match"], line):
            rule["times"] -= 1
            return rule
    return {}


class Relay(socketserver.StreamRequestHandler):
    def handle(self) -> None:
        head = b"".join(iter(self.rfile.readline, b"\r\n")).decode()
        length = re.search(r"(?im)^content-length: (\d+)", head)
        body = self.rfile.read(int(length[1]) if length else 0)
        with open(sys.argv[3], "a") as log:
            print(json.dumps(head + body.decode(errors="replace")), file=log)
        rule = rule_for(head.splitlines()[0])
        if "answer" in rule:
            self.wfile.write(rule["answer"].encode())
            return
        room = rule.get("cut", sys.maxsize)
        with socket.create_connection((PLATFORM.hostname, PLATFORM.port or 80)) as platform:
            platform.sendall(head.encode() + b"Connection: close\r\n\r\n" + body)
            while room > 0 and (piece := platform.recv(1 << 16)):
                self.wfile.write(piece[:room])
                room -= len(piece)


with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Relay) as server:
    print(server.server_address[1], flush=True)
    server.serve_forever()
