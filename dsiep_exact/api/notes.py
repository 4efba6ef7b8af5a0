"""The notes in a certificate, which no check covers."""

from typing import Any

from ..present.notes import Notes


def notes_of(certificate: dict[str, Any]) -> Notes:
    """Of a certificate that a search has just written."""
    unproved = certificate.get("unproved", {})
    names = ("reason", "read", "residuals", "shares", "open_points")
    return Notes(
        best_fit=unproved.get("matrix"),
        least_value=unproved.get("least_value"),
        degree=unproved.get("degree"),
        **{name: certificate[name] for name in names if name in certificate},
    )
