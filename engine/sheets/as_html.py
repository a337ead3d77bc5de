"""The sheet as one self-contained HTML page, with equations in MathML."""

from base64 import b64encode

from markupsafe import Markup

from ..errors import printable
from ..expressions.mathml import MathML
from ..record import Record
from .figures import draw_all
from .markup import pieces, spans
from .seals import seal_html
from .sheet import Equation, ShownFigure
from .style import Style
from .templating import Dialect, fill
from .view import view


def symbols(text: str) -> Markup:
    return Markup().join(Markup("<sub>{}</sub>").format(run) if below else run for run, below in spans(printable(text)))


def equation(shown: Equation) -> Markup:
    """Browsers do not break a line inside MathML, so each term is an element of its own."""
    notation = MathML()
    members = [
        "".join(
            f'<math displaystyle="true">{notation.operator(sign) if sign else ""}<mrow>{term}</mrow></math>'
            for sign, term in member
        )
        for member in pieces(shown, notation)
    ]
    first, *rest = (f'<span class="member">{member}</span>' for member in members)
    return Markup(printable(f'{first}<span class="rest">{"".join(rest)}</span>'))


def drawing(figure: ShownFigure) -> Markup:
    return Markup(figure.svg)


_DIALECT = Dialect(
    "sheet.html.j2", printable, {"symbols": symbols, "equation": equation, "drawing": drawing}, is_html=True
)


def write(record: Record, style: Style) -> bytes:
    logo = f"data:{style.logo.media_type};base64,{b64encode(style.logo.content).decode()}" if style.logo else ""
    page = fill(_DIALECT, style.templates, sheet=view(record, draw_all(record)), logo=logo, paper=style.paper)
    return seal_html(page.encode("utf-8", "replace").decode(), record, style).encode()
