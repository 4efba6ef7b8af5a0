"""Numba's cache and compiler cost a compilation at worst."""

import signal

import numba
import pytest
from numba.core import caching, event

from dsiep_exact.search.eigenvalue import compiling
from dsiep_exact.search.schedule.processes import winding_down


def successor(x):
    return x + 1


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path))
    assert was_compiled() and not was_compiled()
    return tmp_path


def was_compiled():
    function = compiling.compiled(successor)
    assert function(1) == 2
    return bool(function.stats.cache_misses)


@pytest.mark.parametrize("ending", ["nbi", "nbc"])
@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:50], lambda data: data[:-300] + b"x" * 9 + data[-291:]]
)
def test_a_damaged_cache_is_written_anew(cache, ending, damage):
    (file,) = cache.rglob(f"*.{ending}")
    file.write_bytes(damage(file.read_bytes()))
    assert was_compiled() or ending == "nbi"  # damage to the index may not matter
    assert not was_compiled()


def test_a_change_to_any_source_makes_the_cache_stale(cache, monkeypatch):
    monkeypatch.setattr(compiling, "_digest_of_sources", lambda: "another")
    assert was_compiled() and not was_compiled()


def test_a_cache_that_cannot_be_written(cache, monkeypatch):
    def refuse(*arguments):
        raise PermissionError

    next(cache.rglob("*.nbc")).unlink()
    monkeypatch.setattr(caching.IndexDataCacheFile, "_open_for_write", refuse)
    assert was_compiled() and was_compiled()


class Interrupting(event.Listener):
    """Like a callback of llvmlite, it would drop an exception."""

    dropped = 0

    def on_start(self, _):
        try:
            signal.raise_signal(signal.SIGINT)
        except BaseException:
            self.dropped += 1

    def on_end(self, _):
        pass


def test_ctrl_c_inside_the_compiler_is_not_lost():
    listener, function = Interrupting(), numba.njit(lambda x: x + 2)
    with (
        pytest.raises(KeyboardInterrupt),
        winding_down(),
        compiling.stoppable_compiling(),
        event.install_listener("numba:run_pass", listener),
    ):
        function(1)
    assert not listener.dropped and not function.signatures
