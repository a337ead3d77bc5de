"""Arranges parallel branches for the sheet, with the one pipe that could replace them."""

from collections.abc import Iterator

from ...elements import Element
from ...explain import Part
from ...inference import Fact, Scope, Wording, added, known
from ..energy import LineState


def branch_name(group: Element, index: int) -> str:
    return f"{group.number}{chr(ord('a') + index)}"


def group_parts(state: LineState, group: Element) -> Iterator[Part]:
    """Each branch's totals, which show that they agree; then the flows, which show that they add up."""
    found, pumped = state.splits[group.id], group.id in state.run.gains
    section = f"{group.title} (no. {group.number})"
    letters = {"branch_flow": "Q_", "branch_loss": "h_", "branch_head": "H_", "branch_rise": "Delta_H_"}
    letters |= {"weighted_loss": "h_w", "weighted_head": "H_w"}
    for index, scope in enumerate(found.branches):
        name = branch_name(group, index)
        shown = known(scope, "branch_rise" if pumped else "branch_loss")
        symbols = {quantity: letter + name for quantity, letter in letters.items()}
        yield Part(scope, "", f"Branch {name}", section, shown, symbols=symbols)
    scope = state.scopes[group.id]
    flows = [branch.facts["branch_flow"] for branch in found.branches]
    shown = (added("flow", flows, scope), *(fact for fact in scope.facts.values() if fact is not state.flow))
    symbols = {"head_loss": f"h_{group.number}", "added_head": f"H_A{group.number}"}
    yield Part(scope, "parallel", "The branches together", section, shown, place=group.item.place, symbols=symbols)
    if one := equivalent(state, group):
        assert one[1].scope
        yield Part(one[1].scope, "", "", section, (one[1],))


def equivalent(state: LineState, group: Element) -> tuple[Element, Fact] | None:
    """The first round pipe of the branches, and the bore at which it alone would lose what they do."""
    if group.id in state.run.gains:
        return None
    for branch, holder in zip(group.branches, state.splits[group.id].branches, strict=True):
        for pipe in (member for member in branch if member.is_pipe):
            scope = state.scopes[pipe.id]
            if [fact.value for fact in known(scope, "shape")] == ["circular"] and (bore := known(scope, "diameter")):
                facts = {"branch_bore": bore[0], "branch_loss": state.losses[pipe.id], "flow": state.flow}
                facts |= {"branch_flow": holder.facts["branch_flow"], "head_loss": state.losses[group.id]}
                found = known(Scope(scope.knowledge, f":{group.id} as one", facts), "branches_bore")
                return (pipe, found[0]) if found else None
    return None


def group_link(state: LineState, group: Element) -> dict[str, float | str]:
    loss, head = state.losses.get(group.id), state.run.gains.get(group.id)
    link: dict[str, float | str] = {
        "kind": "parallel",
        "flow": state.flow.value,
        "head_loss": loss.value if loss else 0.0,
    }
    if head:
        link["head"] = head.value
    if one := equivalent(state, group):
        link["equivalent_diameter"] = one[1].value
        for length in known(state.scopes[one[0].id], "length"):
            link["equivalent_length"] = length.value
    return link


def group_remark(state: LineState, group: Element, words: Wording) -> str:
    flows = [
        f"{words.value('flow', flow)} in {branch_name(group, index)}"
        for index, flow in enumerate(state.splits[group.id].shares.flows)
    ]
    text = (
        f"The flow divides among the branches of no. {group.number} so that the head changes by the same along each. "
        f"Iteration gives {', '.join(flows)}."
    )
    if one := equivalent(state, group):
        text += (
            f" At this flow they are equivalent to one pipe of {words.value('diameter', one[1].value)} bore, with the "
            f"length and the friction factor of pipe {one[0].id}."
        )
    return text
