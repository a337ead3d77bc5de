"""Compiles a law of the knowledge base into a plain function, for use at every time step."""

from collections.abc import Callable, Mapping

from ..knowledge.methods import Method
from ..knowledge.quantities import Value
from .attempts import evaluate
from .facts import Fact, solved
from .scope import Scope

Law = Callable[..., float]


def within(parent: Scope, id: str, values: Mapping[str, float]) -> Scope:
    """A scope that knows these values too."""
    return Scope(parent.knowledge, id, {name: solved(name, float(v)) for name, v in values.items()}, parent=parent)


def compile_law(fact: Fact, *variables: str) -> Law:
    """The methods that gave a fact, as a function of the variables. All else that they use is held constant."""
    constants: dict[str, Value] = {}
    chain: dict[str, Method] = {}

    def visit(name: str, found: Fact) -> None:
        if name in variables:
            return
        if not found.attempt or found.rests_on.isdisjoint(variables):
            constants[name] = found.value
            return
        for other in found.attempt.inputs.items():
            visit(*other)
        chain[name] = found.attempt.method

    visit(fact.quantity, fact)
    methods, places, target = list(chain.values()), list(enumerate(variables)), fact.quantity

    def law(*arguments: float) -> float:
        values = constants.copy()
        for index, name in places:
            values[name] = arguments[index]
        for method in methods:
            # A method's terms are its own, and must not meet another's of the same name.
            values[method.gives] = evaluate(method.formula, method.terms, values.copy() if method.terms else values)
        return float(values[target])

    return law
