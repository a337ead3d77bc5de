"""What a service needs: calculations that pickle, and one knowledge base for many threads."""

import gc
import multiprocessing
import pickle
import shutil
import sys
import weakref
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial
from threading import Barrier

import numpy as np
import pytest
import yaml

import pipeproof
from pipeproof.knowledge.loading import forget_built_in
from support import ROOT

EXAMPLES = ROOT / "examples"
OF_EACH_KIND = ["company-line.yaml", "bore-for-a-loss.yaml", "ring-main.yaml", "village.inp", "valve-closure.yaml"]


def company_line():
    case = yaml.safe_load((EXAMPLES / "company-line.yaml").read_text("utf-8"))
    return {key: value for key, value in case.items() if key != "knowledge"}


@pytest.mark.slow
@pytest.mark.parametrize("name", OF_EACH_KIND)
def test_a_pickled_calculation_gives_the_same_sheet_and_tables(name, tmp_path):
    calculation = pipeproof.calculate(EXAMPLES / name)
    copy = pickle.loads(pickle.dumps(calculation))
    assert (copy.results, copy.verdict, copy.warnings) == (
        calculation.results,
        calculation.verdict,
        calculation.warnings,
    )
    assert copy.render("html") == calculation.render("html")
    for folder, each in (("first", calculation), ("copy", copy)):
        each.save_tables(tmp_path / folder)
    assert (tmp_path / "copy" / "links.csv").read_bytes() == (tmp_path / "first" / "links.csv").read_bytes()


@pytest.mark.slow
def test_a_line_list_and_a_sweep_can_be_pickled():
    listed = pipeproof.batch(EXAMPLES / "line-list.csv")
    copy = pickle.loads(pickle.dumps(listed))
    assert (copy.rows, copy.render()) == (listed.rows, listed.render())
    assert copy.calculation(0).to_dict() == listed.calculation(0).to_dict()
    swept = pipeproof.sweep(EXAMPLES / "cooling-water.yaml", {"flow": "100, 200 gpm"})
    assert pickle.loads(pickle.dumps(swept)).render("html") == swept.render("html")


@pytest.mark.slow
def test_a_pickled_error_keeps_its_place_and_hint():
    with pytest.raises(pipeproof.NotApplicableError) as raised:
        pipeproof.calculate_text("given: {Re: 1e9, relative_roughness: 0.5}\nfind: [friction_factor]\n")
    copy = pickle.loads(pickle.dumps(raised.value))
    assert type(copy) is pipeproof.NotApplicableError and str(copy) == str(raised.value) and "case.yaml:2" in str(copy)


@pytest.mark.slow
def test_knowledge_and_calculations_pass_between_processes(tmp_path):
    kb = pipeproof.load_knowledge(shutil.copytree(EXAMPLES / "company-kb", tmp_path / "kb"))
    shutil.rmtree(tmp_path / "kb")
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        there = pool.submit(pipeproof.calculate, company_line(), kb).result()
    assert there.to_dict() == pipeproof.calculate(company_line(), kb).to_dict()


@pytest.fixture
def restless_threads():
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    yield
    sys.setswitchinterval(interval)


@pytest.mark.slow
def test_threads_that_share_new_knowledge_get_what_one_thread_gets(restless_threads):
    def record(name, kb):
        return pipeproof.calculate(EXAMPLES / name, kb).to_dict()

    def friction(kb):
        reynolds = np.geomspace(100, 1e8, 50)
        return pipeproof.evaluate("friction_factor", kb=kb, reynolds=reynolds, relative_roughness=1e-4).value.tolist()

    def rows(kb):
        return pipeproof.batch(EXAMPLES / "line-list.csv", kb).rows

    def together(job):
        start.wait()
        return job(kb)

    jobs = [*(partial(record, name) for name in OF_EACH_KIND), friction, rows] * 2
    expected = [job(pipeproof.load_knowledge(EXAMPLES / "company-kb")) for job in jobs]
    forget_built_in()
    kb, start = pipeproof.load_knowledge(EXAMPLES / "company-kb"), Barrier(len(jobs))
    with ThreadPoolExecutor(len(jobs)) as pool:
        assert list(pool.map(together, jobs)) == expected


def test_threads_may_read_one_calculation(restless_threads):
    calculation = pipeproof.calculate(EXAMPLES / "oil-transfer.yaml")
    with ThreadPoolExecutor(4) as pool:
        records = list(pool.map(lambda _: calculation.to_dict(), range(4)))
    assert records == [pipeproof.calculate(EXAMPLES / "oil-transfer.yaml").to_dict()] * 4


@pytest.mark.slow
def test_the_knowledge_keeps_nothing_of_a_finished_job():
    kb = pipeproof.load_knowledge()
    results = pipeproof.batch(EXAMPLES / "line-list.csv", kb)._results
    held = weakref.ref(results.numbers["head_loss"])
    del results

    def size(limit):
        case = yaml.safe_load((EXAMPLES / "oil-transfer.yaml").read_text("utf-8"))
        pipeproof.calculate(case | {"checks": [f"velocity < {limit} m/s"]}, kb).to_dict()
        return len(kb._built)

    assert size(7.1) == size(7.2) == size(7.3)
    gc.collect()
    assert held() is None
