"""The three questions asked of many rows at once: the pipe's loss, a fitting's loss, and the total.

Each builds the scopes that the line solver would, from a scope whose numbers are blank. A fitting sees its pipe only
through the values that it might ask for, so one plan serves it on every fluid, material and size.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ..cases import Case
from ..elements import Element, pipe_steps
from ..explain import Part, Trace
from ..explain.examining import doubts
from ..inference import Fact, Gap, Givens, Scope, Wording, given, known, refusals
from ..inference.attempts import Evaluator
from ..knowledge import Knowledge, Listing, Method
from ..lines.energy import TOTALS
from .findings import Findings, findings
from .headers import FLUID
from .rows import PIPE
from .shared_listings import Shared, SharedEvaluator

LOCAL_LOSS = "local_loss"


@dataclass(frozen=True, slots=True)
class Answer:
    """`results` are by column. A pipe has values `on_offer` to its fittings, of which some may be `doubtful`."""

    results: Mapping[str, Fact]
    findings: Findings
    method: str = ""
    on_offer: tuple[Fact, ...] = ()
    doubtful: frozenset[str] = frozenset()
    listed: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Refusal:
    """Why depends on no number if an input is missing, and on the fluid's alone if a property of it is out of range."""

    missing: bool = False
    of_fluid: bool = False
    # The columns in which the rows differ in a way that matters, so that they must be asked again apart.
    apart: frozenset[str] = frozenset()

    @classmethod
    def of(cls, gap: Gap) -> "Refusal":
        refused = [tried.method for _, tried in refusals(gap)]
        return cls(not refused, next((m.entry.kind == "fluids" for m in refused if m.is_property), False))


def _blanked(givens: Givens, blank: Scope) -> Givens:
    """One row's givens, with its numbers replaced by those of all the rows."""
    typed = [
        replace(each, fact=blank.facts.get(each.fact.quantity, each.fact), text="") if each.fact else each
        for each in givens.typed
    ]
    return Givens(typed, givens.listings)


class _FluidScope(Scope):
    """A fluid alone has no loss. Trying each law on it would split the rows at that law's limits, for nothing."""

    def resolve(self, quantity: str) -> Fact | Gap:
        return Gap(quantity, self) if quantity == "head_loss" else super().resolve(quantity)


def _fluid(case: Case, blank: Scope, evaluator: Evaluator) -> tuple[Scope, Givens]:
    givens = _blanked(case.fluid, blank)
    return _FluidScope(case.knowledge, FLUID, givens.facts, givens.listings, evaluator=evaluator), givens


@dataclass(frozen=True, eq=False)
class PipeStage:
    """`case` is that of one of the rows, without its fittings. `wanted` is what any fitting may ask for.

    The blank scope inherits each of the `shared` numbers from one of its ancestors.
    """

    case: Case
    flow: Givens
    pipe: Element
    shared: Shared
    wanted: tuple[str, ...]

    def __call__(self, blank: Scope) -> Answer | Refusal:
        numbers, holder = {}, blank
        for method in reversed(self.shared.numbers):
            assert holder.parent
            holder = holder.parent
            numbers[method] = holder.facts[method.gives].value
        evaluator = SharedEvaluator(blank.evaluator, self.shared, numbers)
        if isinstance(answer := self._answer(blank, evaluator), Answer):
            told = {*answer.findings.shown, *(fact.quantity for fact in answer.on_offer)}
        else:
            told = set(self.shared.names)  # a message may give any name
        apart = evaluator.apart | told.intersection(self.shared.names)
        return Refusal(apart=frozenset(apart)) if apart else answer

    def _answer(self, blank: Scope, evaluator: Evaluator) -> Answer | Refusal:
        knowledge, (fluid, of_fluid) = self.case.knowledge, _fluid(self.case, blank, evaluator)
        flow = Scope(knowledge, FLUID, _blanked(self.flow, blank).facts, parent=fluid).resolve("flow")
        if isinstance(flow, Gap):
            return Refusal.of(flow)
        givens = _blanked(self.pipe.givens, blank)
        pipe = Scope(knowledge, PIPE, {"flow": flow, **givens.facts}, self.shared.listings, parent=fluid)
        if isinstance(loss := pipe.resolve(self.pipe.loss), Gap):
            return Refusal.of(loss)
        on_offer = tuple(_on_offer(pipe, self.wanted))
        parts = [
            Part(fluid, "fluid", "Fluid", "", (flow,), of_fluid),
            Part(pipe, "pipe", self.pipe.title, "", pipe_steps(pipe, loss), givens),
        ]
        found = findings(self.case, parts)
        factor = known(pipe, "friction_factor") if "friction_factor" in loss.rests_on else ()
        results = {fact.quantity: fact for fact in (*known(pipe, "velocity", "reynolds"), *factor, loss, flow)}
        results |= dict(zip(["bore"], known(pipe, "diameter"), strict=False))
        method = next((fact.attempt.method.id for fact in (*factor, loss) if fact.attempt), "")
        words = Wording(knowledge)
        doubtful = frozenset(f.quantity for f in on_offer if _brings_warnings(f, parts, found, words))
        behind = [fact.attempt.method for fact in found.used if fact.attempt]
        listed = tuple(method.gives for method in behind if method.is_property)
        return Answer(results, found, method, on_offer, doubtful, listed)


def _brings_warnings(fact: Fact, parts: list[Part], found: Findings, words: Wording) -> bool:
    """Whether a fitting that used this value would add a warning that the pipe does not give itself."""
    trace = Trace([replace(part, shown=()) for part in parts], words)
    trace.add(fact)
    return any(doubts(behind) and behind not in found.used for behind in trace.facts.values())


@dataclass(frozen=True, eq=False)
class FittingStage:
    case: Case
    fitting: Element

    def __call__(self, blank: Scope) -> Answer | Refusal:
        assert self.fitting.listing
        knowledge, givens = self.case.knowledge, _blanked(self.fitting.givens, blank)
        offered = {name: fact for name, fact in blank.facts.items() if name not in givens.facts}
        pipe = Scope(knowledge, PIPE, offered, evaluator=blank.evaluator)
        facts = {"fitting": given("fitting", self.fitting.listing.entry.id), **givens.facts}
        scope = Scope(knowledge, self.fitting.id, facts, [self.fitting.listing], parent=pipe)
        if isinstance(loss := scope.resolve(self.fitting.loss), Gap):
            return Refusal.of(loss)
        parts = [Part(pipe, "", f"Pipe {PIPE}", ""), Part(scope, "fitting", self.fitting.title, "", (loss,), givens)]
        return Answer({LOCAL_LOSS: loss}, findings(self.case, parts))


@dataclass(frozen=True, eq=False)
class TotalStage:
    """`by_volume` says that the rows' flows were typed as volumes."""

    case: Case
    by_volume: bool

    def __call__(self, blank: Scope) -> Answer:
        fluid, _ = _fluid(self.case, blank, blank.evaluator)
        flow = blank.facts["flow"] if self.by_volume else replace(blank.facts["flow"], origin="solved")
        scope = Scope(self.case.knowledge, TOTALS, {"head_loss": blank.facts["head_loss"], "flow": flow}, parent=fluid)
        totals = known(scope, "head_loss", "pressure_drop")
        parts = [Part(fluid, "", "Fluid", ""), Part(scope, "line", "Whole line", "", totals)]
        return Answer({fact.quantity: fact for fact in totals}, findings(self.case, parts))


def wanted_by(knowledge: Knowledge, listing: Listing) -> list[str]:
    """The quantities that a fitting's own methods, and the checks on fittings, name."""
    checks = [check for check in knowledge.checks() if "fitting" in check.applies_to]
    tested = [name for check in checks for each in (check.when, check.require) if each for name in each.names]
    tested += [name for check in checks for name in check.quoted.values()]
    return [LOCAL_LOSS, *tested, *_named(method for methods in listing.methods.values() for method in methods)]


def _named(methods: Iterable[Method]) -> Iterator[str]:
    for method in methods:
        needs = [name for term in method.terms.values() for name in term.needs]
        names = (*method.inputs, *needs, *(name for condition in method.conditions for name in condition.names))
        yield from (name for name in names if name not in method.terms)


def _on_offer(pipe: Scope, wanted: Iterable[str]) -> Iterator[Fact]:
    """What the pipe knows of these quantities; and, for each that it does not, of those from which that may follow."""
    knowledge, pending = pipe.knowledge, list(wanted)
    of_fittings = knowledge.once(("of fittings", *pending), lambda: _of_fittings(knowledge, pending))
    for name in pending:
        is_asked = name not in of_fittings or name in pipe.given or name in pipe.listed
        if is_asked and isinstance(found := pipe.resolve(name), Fact):
            yield from [found] if found.origin != "default" else []
            continue
        pending += [other for other in _behind(knowledge, name) if other not in pending]


def _behind(knowledge: Knowledge, name: str) -> list[str]:
    """The quantities that appear in the methods and rules for `name`."""
    behind = [*_named(map(knowledge.method, knowledge.method_ids(name)))]
    behind += [other for rule in knowledge.preferences(name) if rule.when for other in rule.when.names]
    return list(dict.fromkeys(behind))


def _of_fittings(knowledge: Knowledge, wanted: Sequence[str]) -> set[str]:
    """Those that may follow from a fitting's loss. A search for them on a pipe would be long, and in vain."""
    found = {LOCAL_LOSS, "loss_coefficient"}
    near = {*wanted, *(other for name in wanted for other in _behind(knowledge, name))}
    while more := {name for name in near - found if found.intersection(_behind(knowledge, name))}:
        found |= more
    return found
