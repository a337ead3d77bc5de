"""Judges every link's methods at the solution, and ranks those out of range by the head at stake."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ...errors import NoSolutionError, NotApplicableError, PipeproofError, counted
from ...inference import Attempt, Gap, Wording, ancestry, attempts_behind, refuse
from ..network import Flags, Floats, Indices, mention
from .state import IN_TABLES, BatchState, NetworkState, greatest_first

_MOST_LISTED = 3
# The method's name, the condition that it breaks, and the reason for which an override or a rule allows that.
Breach = tuple[str, str, str]


@dataclass(slots=True)
class Validity:
    """`stake` is NaN for a link whose methods all hold. `excused` links need not meet their laws exactly."""

    stake: Floats
    excused: Flags
    breaches: dict[Breach, list[Indices]] = field(default_factory=lambda: defaultdict(list))
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def ranked(self, links: Indices) -> Indices:
        links = np.unique(links)
        return links[greatest_first(self.stake[links])]


def judge(state: NetworkState, words: Wording) -> Validity:
    found = Validity(np.full(len(state.flow), np.nan), np.zeros(len(state.flow), bool))
    negligible = state.whole.value("negligible_head") or 0.0
    refused = np.zeros(len(state.flow), bool)
    for evaluated in state.losing:
        if not (breaches := list(_breaches(evaluated, words))):
            continue
        members = evaluated.batch.members
        stake = np.fmin(evaluated.loss.value, np.abs(state.fall[members]))
        stake = np.fmax(stake, state.in_smooth_pipe(evaluated)) if evaluated.batch.kind == "pipe" else stake
        for points, breach in breaches:
            links = members[points]
            found.breaches[breach].append(links)
            found.stake[links] = np.fmax(found.stake[links], stake[points])
            refused[links] |= not breach[2]
    found.excused = found.stake <= negligible
    if len(trickles := found.ranked(np.flatnonzero(np.isfinite(found.stake) & state.trickling))):
        found.notes.append(
            f"The flow in {mention('link', state.links.ids, trickles)} is too slow for the method used. No more than "
            f"{words.value('head_loss', found.stake[trickles[0]])} of head is at stake in a link, which is negligible."
        )
    if state.solved.strict:
        _hold_to_range(state, found, np.flatnonzero(refused & ~state.trickling), words, negligible)
    else:
        found.warnings += _ranking(state, found, words)
    return found


def _breaches(evaluated: BatchState, words: Wording) -> Iterator[tuple[Indices, Breach]]:
    for points, answer in evaluated.loss.groups:
        if not len(points := points[evaluated.flowing[points]]):
            continue
        if isinstance(answer, Gap):
            yield points, ("Every method", "a value at this flow", "")
        reasons = {fact.attempt: fact.pin.override for fact in ancestry(answer) if fact.pin}
        for tried in attempts_behind(answer, tested=True):
            tolerance = tried.method.tolerance
            for test in (test for test in tried.tests if not test.verdict):
                condition = words.within(tried.method).formula(test.condition.tree, test)
                if not test.condition.advisory:
                    yield points, (tried.method.name, condition, reasons.get(tried, ""))
                elif tolerance and test.verdict is False and tolerance.limits_on.intersection(test.condition.names):
                    yield points, (tried.method.name, condition, tolerance.because)


def _attempts(state: NetworkState, link: int) -> Iterator[Attempt]:
    for batch, _, part in state.model.link_parts(link, state.flow[link], lenient=True):
        if batch.loss:
            yield from attempts_behind(part.scope.resolve(batch.loss), tested=True)


def _why(state: NetworkState, link: int, words: Wording) -> str:
    broken = (tried for tried in _attempts(state, link) if not tried.usable)
    return "; ".join(dict.fromkeys(words.why_not(tried, in_full=True) for tried in broken)) or "no method has a value"


def _hold_to_range(state: NetworkState, found: Validity, refused: Indices, words: Wording, negligible: float) -> None:
    ids, show = state.links.ids, words.value
    if len(serious := found.ranked(refused[~found.excused[refused] & ~state.slow[refused]])):
        raise _refusal(state, serious, words)
    if len(slow := found.ranked(refused[~found.excused[refused]])):
        found.warnings.append(
            f"The flow in {mention('link', ids, slow)} is too slow for the method used. "
            f'In "{ids[slow[0]]}", {_why(state, slow[0], words)}. '
            f"About {show('head_loss', found.stake[slow[0]])} of head is at stake there. If that matters, give the "
            "pipe a roughness alone, and let the rules choose its methods."
        )
    if len(slight := found.ranked(refused[found.excused[refused]])):
        worst = slight[0]
        found.warnings.append(
            f"A method is outside its range in {mention('link', ids, slight)}. "
            f'In "{ids[worst]}", {_why(state, worst, words)}. '
            f"This is tolerated, because at most {show('head_loss', found.stake[worst])} of head is at stake in a "
            f"link, against the {show('head_loss', negligible)} taken as negligible. "
            "Within a loop, the flow in such a link is uncertain."
        )
    found.warnings += _creeping(state, found, words, negligible)
    found.warnings += _jumps(state, found, words, negligible)


def _refusal(state: NetworkState, links: Indices, words: Wording) -> PipeproofError:
    link = int(links[0])
    error: PipeproofError = NotApplicableError(f"{state.model.title(link)}: {_why(state, link, words)}")
    for batch, _, part in state.model.link_parts(link, state.flow[link], lenient=False):
        pinned = [quantity for quantity in part.scope.pins if batch.kind == "pipe"]
        answers = [part.scope.resolve(name) for name in (*pinned, batch.loss)] if batch.loss else []
        if gap := next((answer for answer in answers if isinstance(answer, Gap) and answer.attempts), None):
            flow = words.value("flow", abs(state.flow[link]))
            error = refuse(gap, words, part.place, f"{part.title}, at its flow of {flow}")
            error.also = part.place if error.place != part.place else None
            break
    if len(links) > 1:
        error.hint = (
            f"A method is also outside its range in {mention('link', state.links.ids, links[1:])}.\n{error.hint}"
        )
    return error.at(state.model.place(link))


def _missed(state: NetworkState, links: Indices) -> Floats:
    """How far each link's loss by its law is from the fall in head along it."""
    missed: Floats = np.abs(state.losses()[links] - np.abs(state.fall[links])) * (state.flow[links] != 0)
    return missed


def _creeping(state: NetworkState, found: Validity, words: Wording, negligible: float) -> Iterator[str]:
    """The iteration does not follow a method that is out of range into creeping flow, even with an override."""
    least = state.whole.value("creeping_reynolds") or 0.0
    links = found.ranked(np.flatnonzero(np.isfinite(found.stake) & (state.reynolds < least)))
    ids, below = state.links.ids, f"below Re = {words.value('reynolds', least)}"
    if len(serious := links[~found.excused[links] & ~state.slow[links] & ~(_missed(state, links) <= negligible)]):
        raise NotApplicableError(
            f"the flow in {mention('link', ids, serious)} is {below}, where no override can carry a method",
            state.model.place(serious[0]),
            "Pin the method only on the pipes that need it, and let the rules choose for these.",
        )
    found.excused[links] = True
    if len(links := links[~state.trickling[links]]):
        where = mention("link", ids, links)
        yield f"In {where} the flow is {below}, so the loss is taken as proportional to it from there down."


def _jumps(state: NetworkState, found: Validity, words: Wording, negligible: float) -> Iterator[str]:
    """A link that was held to one method may have ended where the rules choose another."""
    held = np.array(state.solved.held, np.intp)
    missed = _missed(state, held)
    order = greatest_first(missed)[: np.count_nonzero(missed > negligible / 1000)]
    if not len(order):
        return
    links, worst = held[order], words.value("head_loss", missed[order[0]])
    where = mention("link", state.links.ids, links)
    said = f"The flow in {where} lies where one method gives way to another, and the loss jumps"
    if ((missed[order] > negligible) & ~state.slow[links]).any():
        hint = f"{said} past the balance by up to {worst}. Pin one method, or give the pipe a roughness."
        raise NoSolutionError("no flows balance the network", state.model.place(links[0]), hint)
    found.excused[links] = True
    kept = f"{said}. The method for the faster flow is kept, which differs by at most {worst}."
    if state.trickling[links].all():
        found.notes.append(kept)
    else:
        yield kept


def _ranking(state: NetworkState, found: Validity, words: Wording) -> Iterator[str]:
    if not len(links := found.ranked(np.flatnonzero(np.isfinite(found.stake) & ~state.trickling))):
        return
    flowing = sum(np.count_nonzero(evaluated.flowing) for evaluated in state.losing if evaluated.batch.kind == "pipe")
    counts = "; ".join(
        f"{condition} fails in {count}"
        for (_, condition, _), where in found.breaches.items()
        if (count := len(np.intersect1d(np.concatenate(where), links)))
    )
    name = next(iter(found.breaches))[0]
    rest = f" The first {_MOST_LISTED} follow. {IN_TABLES}" if len(links) > _MOST_LISTED else ""
    yield (
        f"The model's formula ({name}) is outside its range in {len(links)} of the "
        f"{counted(flowing, 'pipe')} with flow: "
        f"{counts}. They are ranked by the head at stake: the friction loss by that formula, or that of a smooth pipe "
        f"if it is greater.{rest}"
    )
    for link in links[:_MOST_LISTED]:
        stake = words.value("head_loss", found.stake[link])
        broken = "; ".join(_broken(state, link, words))
        yield f"{state.model.title(link)}, {stake} at stake: {broken}."


def _broken(state: NetworkState, link: int, words: Wording) -> Iterator[str]:
    for tried in _attempts(state, link):
        own = words.within(tried.method)
        for test in (test for test in tried.tests if not test.verdict and not test.condition.advisory):
            yield f"{own.actual(test)}, where the formula needs {own.formula(test.condition.tree, test)}"
