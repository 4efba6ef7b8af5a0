"""The name that stored certificates give to `interlacing`, at a trace of 0."""

from ..impossibility.interlacing import refutation as refutation
