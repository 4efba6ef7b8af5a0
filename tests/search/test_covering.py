"""The loop that runs jobs, on each kind of workers."""

import itertools
import os
import threading
import time
from functools import partial

import pytest

from dsiep_exact import InputError, check, prove, region
from dsiep_exact.errors import OutOfTime
from dsiep_exact.search.eigenvalue import covering as of_eigenvalues
from dsiep_exact.search.schedule import executors
from dsiep_exact.search.schedule.covering import Job, results
from dsiep_exact.search.schedule.executors import Pool, workers_for


@pytest.fixture(scope="module")
def address():
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(host="127.0.0.1", dashboard_address=None, n_workers=1, threads_per_worker=2) as own:
        yield own.scheduler_address


def found_by(workers, *jobs):
    return {job.subject: found for job, found in results(workers, partial(next, iter(jobs), None))}


def test_only_the_job_that_kills_its_worker_is_lost():
    jobs = [Job(os._exit, (1,), "deadly"), *(Job(pow, (2, k), k) for k in range(3))]
    with workers_for(2, None) as workers:
        assert found_by(workers, *jobs) == {"deadly": None, 0: 1, 1: 2, 2: 4}


def test_an_error_in_a_job_is_not_blamed_on_the_scheduler(address):
    with workers_for(1, address) as workers, pytest.raises(ZeroDivisionError):
        found_by(workers, Job(divmod, (1, 0)))


def test_a_worker_of_another_release_is_named(address, monkeypatch):
    monkeypatch.setattr(executors, "__version__", "0.0.1")
    with workers_for(1, address) as workers, pytest.raises(InputError, match="has release .* install release 0.0.1"):
        workers.slots()


def test_an_address_that_needs_certificates_is_refused_and_its_client_is_closed(address):
    cluster = executors.Cluster.__new__(executors.Cluster)
    with pytest.raises(InputError, match="cannot reach"):
        cluster.__init__(address.replace("tcp", "tls"))
    assert cluster.client.status == "closed"


def test_any_region_runs_on_a_cluster(address, monkeypatch):
    monkeypatch.setattr("dsiep_exact.search.regions.covering._SECONDS_BEFORE_WORKERS", 0)
    result = region("1, t", order=3, gap="1/4", scheduler=address)
    assert result and check(result)


@pytest.mark.parametrize(
    "search", [partial(region, "1, a, b", gap=0), partial(prove, "4*s2 >= s1^2", order=4)], ids=["region", "claim"]
)
def test_a_slow_machine_finds_the_same_certificate(search, monkeypatch):
    usual = search(time_limit=None).to_dict()
    monkeypatch.setattr(time, "monotonic", itertools.count(time.monotonic(), 60).__next__)
    assert search(time_limit=None).to_dict() == usual


def test_a_resume_goes_on_with_the_stretches_that_were_left(tmp_path, monkeypatch):
    tried = []

    def fail_thrice(n, stretch, nodes):
        tried.append((stretch.start, stretch.end))

    def stop_after_three(*arguments):
        if len(tried) % 4 == 3:
            tried.append(None)
            raise OutOfTime

    monkeypatch.setattr(of_eigenvalues, "border_proof", fail_thrice)
    monkeypatch.setattr(of_eigenvalues, "tick", stop_after_three)
    for _ in range(2):
        region("a + b*i", order=5, output=tmp_path / "disc")
    assert tried[4] == tried[2] and not {*tried[:2]} & {*tried[4:]}


class SlowToUnpickle:
    def __reduce__(self):
        return time.sleep, (2,)


def test_a_pool_closes_while_a_worker_is_half_way_through_its_answer():
    """The first answer keeps the pool from reading, so that the second fills the pipe."""
    pool = Pool(1)
    pool.executor.submit(SlowToUnpickle).result()  # the worker has now started
    pool.executor.submit(time.sleep, 0.4)
    time.sleep(0.1)
    pool.executor.submit(SlowToUnpickle)
    pool.executor.submit(bytes, 10**7)
    time.sleep(1)
    closing = threading.Thread(target=pool.close, daemon=True)
    closing.start()
    closing.join(120)
    assert not closing.is_alive()
