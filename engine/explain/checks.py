"""Makes the design checks of the rules and of the case."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..cases.case import Case
from ..documents import Item
from ..errors import InputError, did_you_mean
from ..inference.facts import Test
from ..inference.wording import Wording
from ..knowledge.methods import Check
from ..record import CheckResult, Variable
from .solution import Part

_VERDICTS = {"fail": "fail", "warn": "warning", "note": "note"}
_SURGE = {"surge_pressure", "max_pressure", "min_pressure"}
_SIMULATED = _SURGE | {"surge_head", "max_head", "min_head", "min_absolute_pressure", "hoop_stress"}
Made = tuple[Check, CheckResult, Test]


def make_checks(case: Case, parts: Sequence[Part], words: Wording) -> list[Made]:
    """Every check on every part. Of those that pass, the one with the least margin governs."""
    made: list[Made] = []
    tested = [(check, list(by_rule(check, parts))) for check in case.knowledge.checks()]
    tested += [(check, _by_case(check, item, parts, words)) for check, item in case.checks]
    for check, tests in tested:
        results = [result_of(check, part, test, words) for part, test in tests]
        unmet = [result for result in results if result.verdict not in ("pass", "not checked")]
        passed = [
            (words.tightest(test), result) for (_, test), result in zip(tests, results, strict=True) if test.verdict
        ]
        tightest = min(passed, key=lambda pair: pair[0].room if pair[0] else 0, default=None)
        shown = unmet or ([tightest[1]] if tightest else results[:1])
        made += [
            (check, replace(r, governing=any(r is s for s in shown)), test)
            for r, (_, test) in zip(results, tests, strict=True)
        ]
    return made


def failed_on(case: Case, words: Wording, others: Sequence[Part], parts: Sequence[Part]) -> list[str]:
    """The names of the checks that fail on some of a case's parts."""
    titles = {part.title for part in parts}
    made = make_checks(case, [*others, *parts], words)
    return list(dict.fromkeys(r.name for _, r, _ in made if r.verdict == "fail" and r.part in titles))


def unmet(made: Sequence[Made], verdict: str, words: Wording) -> Iterator[str]:
    """The checks that ended in a warning, or in a note, in words."""
    for _, result, test in made:
        if result.verdict == verdict:
            yield f"{': '.join(filter(None, [result.part, result.name, words.actual(test)]))}. {result.message}".strip()


def by_rule(check: Check, parts: Sequence[Part]) -> Iterator[tuple[Part, Test]]:
    for part in parts:
        kinds = {part.kind, "fluid"} if part.kind == "question" else {part.kind}
        # Any flow could be stopped, but only a question about that gets the checks on a surge.
        if part.kind == "question" and any(_SURGE & fact.rests_on for fact in part.shown):
            kinds.add("surge")
        if kinds & set(check.applies_to) and (not check.when or part.scope.test(check.when).verdict):
            test = part.scope.test(check.require)
            # A rule of thumb speaks only when it is broken; a physical limit also says when it could not be checked.
            firm = check.severity == "fail"
            if test.verdict is False or (firm and (test.verdict or part.kind != "question")):
                yield part, test


def _by_case(check: Check, item: Item, parts: Sequence[Part], words: Wording) -> list[tuple[Part, Test]]:
    """Without `at`: on the whole line if it can be judged there, else on each pipe, else at each point."""
    named = {part.scope.id: part for part in parts if part.kind and not part.scope.id.startswith(":")}
    spellings = {id.lower(): id for id in named}
    if len(spellings) == len(named):
        check = replace(check, at=tuple(spellings.get(id.lower(), id) for id in check.at))
    for id in check.at:
        if id not in named:
            raise item["at"].error(f'the line has no element or end "{id}"', did_you_mean(id, named))
    kinds: tuple[str, ...] = ("question", "line", "pipe", "point", "fitting", "pump", "turbine")
    if any(part.kind == "surge" for part in parts) and _SIMULATED.intersection(check.require.names):
        # What was simulated outranks what a formula would give for the same pipe.
        kinds, named = ("surge",), {id: named.get(f"{id}.surge", part) for id, part in named.items()}
    groups = [[named[id] for id in check.at]] if check.at else [[p for p in parts if p.kind == kind] for kind in kinds]
    unknown: list[Test] = []
    for group in groups:
        tests = [(part, part.scope.test(check.require)) for part in group]
        unknown += [test for _, test in tests if test.verdict is None]
        if any(test.verdict is not None for _, test in tests) and not (check.at and unknown):
            return tests
    needs = min(
        (replace(words, by_id=True).needs(test.missing, 1) for test in unknown), key=len, default="another part"
    )
    raise InputError(f"this check cannot be made: it needs {needs}", item.place)


def result_of(check: Check, part: Part, test: Test, words: Wording) -> CheckResult:
    verdict = "not checked" if test.verdict is None else "pass" if test.verdict else _VERDICTS[check.severity]
    message = (
        f"It needs {words.needs(test.missing, 1)}." if test.verdict is None else "" if test.verdict else check.message
    )
    condition = words.formula(check.require.tree, test)
    result = CheckResult(check.id, check.name, part.title, condition, verdict, message=message, source=check.source)
    if test.verdict is None or not (limit := words.tightest(test)):
        return result
    subject = words.formula(limit.subject, test)
    value, bound = (Variable(subject, number, limit.unit, limit.unit) for number in (limit.value, limit.limit))
    return replace(result, value=value, limit=bound, margin=limit.share)
