"""The workers: a job that is slow, cancelled or fatal costs nobody else anything."""

import asyncio
import os
import time

import pytest

from symrdm.problem.text.yaml_tree import read_tree
from symrdm.web import pool as pool_module
from symrdm.web.pool import Pool
from symrdm.web.refusals import Refusal

FOR_EVER = 3600
PATIENCE = 120


def with_pool(scenario, size=1, preload=()):
    async def run():
        async with asyncio.timeout(PATIENCE), Pool(preload, size) as pool:
            await scenario(pool)

    asyncio.run(run())


def test_a_slow_job_is_stopped_and_its_worker_replaced():
    async def scenario(pool):
        first = await pool.run(os.getpid, limit=PATIENCE)
        with pytest.raises(Refusal, match="arrêté au bout de"):
            await pool.run(time.sleep, FOR_EVER, limit=0.1)
        assert await pool.run(os.getpid, limit=PATIENCE) not in (first, os.getpid())

    with_pool(scenario)


def test_others_are_served_while_slow_jobs_hold_every_worker():
    async def scenario(pool):
        slow = [asyncio.create_task(pool.run(time.sleep, FOR_EVER, limit=FOR_EVER)) for _ in range(2)]
        await asyncio.sleep(0)
        assert await pool.run(abs, -3, limit=PATIENCE) == 3
        assert not any(task.done() for task in slow)
        for task in slow:
            task.cancel()
        await asyncio.gather(*slow, return_exceptions=True)
        assert await pool.run(abs, -4, limit=PATIENCE) == 4

    with_pool(scenario, size=2)


def test_a_worker_that_dies_is_reported_and_replaced():
    async def scenario(pool):
        with pytest.raises(Refusal, match="interrompu"):
            await pool.run(os._exit, 1, limit=PATIENCE)
        assert await pool.run(abs, -3, limit=PATIENCE) == 3

    with_pool(scenario)


def test_an_input_error_comes_back_with_its_line_and_spares_the_worker():
    async def scenario(pool):
        first = await pool.run(os.getpid, limit=PATIENCE)
        with pytest.raises(Refusal) as caught:
            await pool.run(read_tree, "a: 1\na: 2", limit=PATIENCE)
        assert (caught.value.status, caught.value.faults[0].line) == (422, 2)
        assert await pool.run(os.getpid, limit=PATIENCE) == first

    with_pool(scenario)


def test_an_engine_that_cannot_start_is_reported_instead_of_awaited():
    async def scenario(pool):
        with pytest.raises(Refusal, match="ne démarre pas"):
            await pool.run(abs, -3, limit=PATIENCE)

    with_pool(scenario, preload=("symrdm.no_such_module",))


def test_the_queue_has_an_end(monkeypatch):
    monkeypatch.setattr(pool_module, "MAX_WAITING", 2)

    async def scenario(pool):
        jobs = [pool.run(abs, -rank, limit=PATIENCE) for rank in range(3)]
        *served, refused = await asyncio.gather(*jobs, return_exceptions=True)
        assert served == [0, 1] and refused.status == 503

    with_pool(scenario)


def test_a_client_goes_back_to_the_worker_that_has_its_lines():
    async def scenario(pool):
        def ask(client):
            return pool.run(os.getpid, limit=PATIENCE, subject="poutre", client=client)

        homes = {}
        while len(set(homes.values())) < 2:  # until both workers have started
            homes = dict(enumerate(await asyncio.gather(*map(ask, range(12)))))
        assert {client: await ask(client) for client in homes} == homes

    with_pool(scenario, size=2)
