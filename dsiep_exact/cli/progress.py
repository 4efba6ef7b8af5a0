"""A status line for long runs, shown on a terminal only."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from ..clock import reporting_to


@contextmanager
def status_line() -> Iterator[None]:
    if not sys.stderr.isatty():
        yield
        return
    from tqdm import tqdm

    with tqdm(bar_format="{desc} [{elapsed}]", desc="working", delay=1, leave=False, miniters=1) as line:

        def show(stage: str) -> None:
            if stage:
                line.set_description_str(stage, refresh=False)
            line.update()

        with reporting_to(show):
            yield
