"""Keeps other web sites away from the application. It has no log-in, so the browser's word on origin is all."""

import re

from flask import Response, abort, request

# A page of another site that points its own name at this machine still sends that name as the host.
_LOOPBACK = re.compile(r"(localhost|127\.0\.0\.1|\[::1\])(:\d{1,5})?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
        "form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


def refuse_strangers() -> None:
    host = request.headers.get("Host", "")
    if not _LOOPBACK.fullmatch(host):
        abort(403)
    own = f"http://{host}".lower()
    if request.headers.get("Origin", own).lower() != own:
        abort(403)
    # A link from elsewhere may open a page, but may change nothing.
    if request.method not in ("GET", "HEAD") and (
        request.headers.get("Sec-Fetch-Site", "none") not in ("same-origin", "none")
        or not request.headers.get("Referer", f"{own}/").lower().startswith(f"{own}/")
    ):
        abort(403)


def add_headers(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    return response
