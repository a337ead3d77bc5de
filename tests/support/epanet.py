"""EPANET itself, through owa-epanet, as an oracle for time zero; and pipeproof's answer to the same file."""

import warnings
from dataclasses import dataclass

import numpy as np

from pipeproof.knowledge import load_knowledge
from pipeproof.networks.epanet.reader import read_inp
from pipeproof.networks.gradient.iteration import solve_network

FOOT = 0.3048
# In the order of the toolkit's codes: CFS, GPM, MGD, IMGD, AFD, LPS, LPM, MLD, CMH, CMD, CMS.
PER_CFS = (1, 448.831, 0.64632, 0.5382, 1.9837, 28.317, 1699.0, 2.4466, 101.94, 2446.6, 0.028317)


@dataclass(frozen=True)
class Answer:
    """Heads in m and flows in m3/s, by id. `sound` is false where EPANET's own iteration did not converge."""

    head: dict
    flow: dict
    closed: set
    sound: bool


def epanet(path):
    from epanet import toolkit as en

    project = en.createproject()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            en.open(project, str(path), str(path) + ".rpt", "")
            en.setoption(project, en.ACCURACY, 1e-6)
            en.setoption(project, en.TRIALS, 500)
            en.openH(project)
            en.initH(project, 0)
            en.runH(project)
        units = en.getflowunits(project)
        length, flow = FOOT if units < en.LPS else 1, FOOT**3 / PER_CFS[units]
        nodes, links = (range(1, en.getcount(project, kind) + 1) for kind in (en.NODECOUNT, en.LINKCOUNT))
        answer = Answer(
            {en.getnodeid(project, at): en.getnodevalue(project, at, en.HEAD) * length for at in nodes},
            {en.getlinkid(project, at): en.getlinkvalue(project, at, en.FLOW) * flow for at in links},
            {en.getlinkid(project, at) for at in links if not en.getlinkvalue(project, at, en.STATUS)},
            en.getstatistic(project, en.RELATIVEERROR) < 1e-5 and en.getstatistic(project, en.ITERATIONS) < 500,
        )
        en.closeH(project)
        return answer
    finally:
        en.close(project)
        en.deleteproject(project)


def read(text):
    return read_inp(text, "model.inp", load_knowledge())


def solved(text):
    network = read(text).network
    return network, solve_network(network)


def gaps(network, solution, head, flow, skip=()):
    """The greatest gap in head (m), and in flow as a share of the largest. A head that we do not give is NaN."""
    heads = [ours - head[id] for id, ours in zip(network.nodes.ids, solution.head, strict=True) if id not in skip]
    flows = np.array([flow[id] for id in network.links.ids])
    return np.abs(heads).max(), np.abs(solution.flow - flows).max() / max(np.abs(flows).max(), 1e-3)
