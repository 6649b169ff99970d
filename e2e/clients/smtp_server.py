"""A mail server that demands TLS and a password. It says its port, and then obeys a line at a time:
"down", "up", or "next", which waits for a message and says it in base 64."""
import base64
import queue
import socket
import ssl
import sys

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

scheme, certificate, key = sys.argv[1:]
tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
tls.load_cert_chain(certificate, key)
messages = queue.Queue()
with socket.create_server(("127.0.0.1", 0)) as probe:
    port = probe.getsockname()[1]


class Handler:
    async def handle_DATA(self, server, session, envelope):
        messages.put(envelope.content)
        return "250 OK"


def authenticate(server, session, envelope, mechanism, given):
    return AuthResult(success=(given.login, given.password) == (b"people", b"p@ss word"), handled=False)


def start():
    # aiosmtpd knows only of STARTTLS when it asks whether a connection is private.
    mode = {"ssl_context": tls, "auth_require_tls": False} if scheme == "smtps" else {"tls_context": tls, "require_starttls": True}
    controller = Controller(Handler(), hostname="127.0.0.1", port=port, authenticator=authenticate, auth_required=True, ready_timeout=60, **mode)
    controller.start()
    return controller


running = start()
print(">", port, flush=True)
for line in sys.stdin:
    answer = line.strip()
    if answer == "down":
        running.stop()
    elif answer == "up":
        running = start()
    else:
        answer = base64.b64encode(messages.get(timeout=120)).decode()
    print(">", answer, flush=True)
