"""Puts the logo and the figures into a Word document."""

from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from docx.image.image import Image
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.parts.document import DocumentPart

from ...errors import InputError
from ...expressions.omml import xml_text
from ..sheet import ShownFigure
from ..style import Logo

_EMU_PER_POINT = 12700
_LOGO_WIDTH, _LOGO_HEIGHT = 128, 34
_TALLEST = 620  # leaves room for a heading and a caption on Letter
_SVG_EXTENSION = (
    '<a:extLst><a:ext uri="{{96DAC541-7B7A-43D3-8B79-37D633B846F1}}">'
    '<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="{}"/>'
    "</a:ext></a:extLst>"
)
_RASTERISE = b"""#set page(width: auto, height: auto, margin: 0pt, fill: none)
#context {
  let picture = image.with(bytes(sys.inputs.svg), format: "svg")
  let (width, height) = measure(picture())
  let scale = 500pt / calc.max(width, height)
  picture(width: width * scale, height: height * scale)
}"""


def logo_run(part: DocumentPart, logo: Logo) -> str:
    try:
        content = _png(logo.content.decode("utf-8-sig"), 120) if logo.kind == "svg" else logo.content
        image = Image.from_blob(content)
        scale = min(_LOGO_WIDTH / image.px_width, _LOGO_HEIGHT / image.px_height)
    except Exception:  # neither library gives its errors a common base
        raise InputError(f"the logo cannot be read as {logo.kind.upper()}", hint="Save it again as PNG.") from None
    return _drawing(part, 1, "Logo", content, image.px_width * scale, image.px_height * scale)


def figure_run(part: DocumentPart, figure: ShownFigure, room: float) -> str:
    """Vector, with a bitmap for the readers that cannot show SVG."""
    name = PackURI(f"/word/media/figure{figure.number}.svg")
    vector = part.relate_to(
        Part(name, "image/svg+xml", figure.svg.encode("utf-8", "replace"), part.package), RELATIONSHIP_TYPE.IMAGE
    )
    scale = min(1, room / figure.width, _TALLEST / figure.height)
    size = figure.width * scale, figure.height * scale
    return _drawing(part, figure.number + 1, figure.title, _png(figure.svg, 200), *size, _SVG_EXTENSION.format(vector))


def _png(svg: str, ppi: int) -> bytes:
    import typst

    # The root holds nothing else, so that a picture can bring in no file.
    with TemporaryDirectory() as root:
        source = Path(root, "picture.typ")
        source.write_bytes(_RASTERISE)
        return typst.compile(source, root=Path(root), format="png", ppi=ppi, sys_inputs={"svg": svg})


def _drawing(
    part: DocumentPart, number: int, title: str, bitmap: bytes, width: float, height: float, extension: str = ""
) -> str:
    relation, _ = part.get_or_add_image(BytesIO(bitmap))
    size = f'cx="{round(width * _EMU_PER_POINT)}" cy="{round(height * _EMU_PER_POINT)}"'
    named = f'id="{number}" name="Picture {number}" descr="{xml_text(title)}"'
    return (
        f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/><wp:docPr {named}/>'
        '<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">'
        f"<pic:pic><pic:nvPicPr><pic:cNvPr {named}/><pic:cNvPicPr/></pic:nvPicPr>"
        f'<pic:blipFill><a:blip r:embed="{relation}">{extension}</a:blip><a:stretch><a:fillRect/></a:stretch>'
        f'</pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
        '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>'
        "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
