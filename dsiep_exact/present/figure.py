"""A matplotlib figure that a notebook can show. It is apart, since importing matplotlib is slow and optional."""

import io

from matplotlib.figure import Figure


class NotebookFigure(Figure):
    """Jupyter draws a plain Figure only once pyplot has been used, which this package never does."""

    def _repr_png_(self) -> bytes:
        buffer = io.BytesIO()
        self.savefig(buffer, format="png", dpi=100)
        return buffer.getvalue()
