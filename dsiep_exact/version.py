"""The release's number, and the note of it that each certificate carries."""

from typing import Any

__version__ = "2.0.0"


def stamped(certificate: dict[str, Any]) -> dict[str, Any]:
    return certificate | {"written_by": f"dsiep-exact {__version__}"}
