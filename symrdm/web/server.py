"""Listening on a port, and the addresses to tell people."""

import errno
import ipaddress
import logging
import socket
from contextlib import suppress

import uvicorn

from symrdm.errors import InputError
from symrdm.web.app import create_app
from symrdm.web.site import Site
from symrdm.web.worker import spare_collections

DEFAULT_PORT = 8765  # fixed, because a browser keeps drafts by address
_PORTS_TRIED = 20


def listen(host: str | None, port: int | None) -> socket.socket:
    """Without a port, the first free one from the default on."""
    address = host or "127.0.0.1"
    family = socket.AF_INET6 if ":" in address else socket.AF_INET
    for candidate in range(DEFAULT_PORT, DEFAULT_PORT + _PORTS_TRIED) if port is None else (port,):
        try:
            server = socket.create_server((address, candidate), family=family, backlog=512)
        except (OSError, TypeError) as error:
            if getattr(error, "errno", None) not in (errno.EADDRINUSE, errno.EACCES):
                mend = "Donnez une adresse de cet ordinateur, ou « --host 0.0.0.0 » pour toutes."
                raise InputError(f"Impossible d'écouter à l'adresse « {address} ».", mend) from None
        else:
            # asyncio does not do it for a socket that it is handed, and each answer would wait 40 ms.
            server.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return server
    raise InputError(
        f"Le port {port or DEFAULT_PORT} est déjà pris, ou réservé.", "Choisissez-en un autre avec --port."
    )


def addresses(host: str, port: int) -> list[str]:
    """Where a browser finds a server bound to this IP address."""
    hosts = [f"[{host}]" if ":" in host else host]
    if ipaddress.ip_address(host).is_unspecified:
        machine, hosts = socket.gethostname(), []
        with suppress(OSError):
            hosts = [own for own in socket.gethostbyname_ex(machine)[2] if not own.startswith("127.")]
        hosts.append(f"{machine.partition('.')[0]}.local")
    return [f"http://{name}:{port}/" for name in hosts]


def serve(site: Site, listener: socket.socket) -> None:
    """Until Ctrl+C."""
    config = uvicorn.Config(
        create_app(site),
        log_level="error",
        access_log=False,
        server_header=False,
        proxy_headers=False,
        ws="none",
        timeout_keep_alive=300,
        timeout_graceful_shutdown=1,
    )
    # The application has answered an unforeseen exception in French; the server would print it again.
    logging.getLogger("uvicorn.error").addFilter(lambda record: not record.exc_info)
    spare_collections()
    uvicorn.Server(config).run([listener])
