"""Assembles the parts of a Word file, so that the same sheet always gives the same bytes."""

from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import docx
from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml.ns import nsdecls, qn
from docx.oxml.parser import parse_xml

from ...errors import InputError, Place
from ...expressions.omml import xml_text
from ..sheet import Sheet
from ..style import Style
from . import embedded
from .blocks import Page, twips
from .body import body, header
from .pictures import figure_run, logo_run
from .styles import DEFAULTS, LOOKS

_PAPERS = {"A4": (595.3, 841.9), "Letter": (612.0, 792.0)}
_SIDE, _TOP, _BOTTOM, _HEADER = 42, 58, 44, 28
_NAMESPACES = nsdecls("w", "m", "r", "wp", "a", "pic")
_STYLE_PARTS = (RELATIONSHIP_TYPE.STYLES, RELATIONSHIP_TYPE.NUMBERING, RELATIONSHIP_TYPE.THEME)
_SETTINGS = (
    '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" '
    'w:val="15"/></w:compat><m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:defJc m:val="left"/></m:mathPr>'
)


def build(sheet: Sheet, style: Style, paper: str, record: bytes) -> bytes:
    document = _blank(style.templates / "sheet.docx" if style.templates else None)
    width, height = _PAPERS[paper]
    page = Page(round(width - 2 * _SIDE), _add_styles(document))
    logo = logo_run(document.part, style.logo) if style.logo else ""
    figures = [figure_run(document.part, figure, page.room) for figure in sheet.figures]
    layout = (
        f'<w:sectPr><w:pgSz w:w="{twips(width)}" w:h="{twips(height)}"/><w:pgMar w:top="{twips(_TOP)}" '
        f'w:right="{twips(_SIDE)}" w:bottom="{twips(_BOTTOM)}" w:left="{twips(_SIDE)}" '
        f'w:header="{twips(_HEADER)}" w:footer="{twips(_HEADER)}" w:gutter="0"/></w:sectPr>'
    )
    _fill(document.element.body, "".join(body(page, sheet, logo, figures)) + layout)
    _fill(document.sections[0].header.part.element, header(page, sheet))
    _fill(document.settings.element, _SETTINGS)
    _describe(document, sheet.title)
    _embed(document, record)
    return _saved(document)


def _elements(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {_NAMESPACES}>{xml}</w:body>"))


def _fill(element: Any, xml: str) -> None:
    element[:] = _elements(xml)


def _blank(house: Path | None) -> Document:
    """Of a house document only the styles are kept: no text, macros, links or properties."""
    if house and house.is_file():
        try:
            return _stripped(docx.Document(BytesIO(house.read_bytes())), _STYLE_PARTS)
        except Exception:  # a damaged file fails in the zip reader, the XML parser or python-docx
            hint = "Save it as a Word document (.docx), without macros or a password."
            raise InputError("the template cannot be read", Place(str(house)), hint) from None
    document = _stripped(docx.Document(), (RELATIONSHIP_TYPE.STYLES,))
    _fill(document.styles.element, DEFAULTS)
    return document


def _stripped(document: Document, kept: tuple[str, ...]) -> Document:
    def prune(relations: Any, kinds: tuple[str, ...]) -> None:
        for key, relation in list(relations.items()):
            if relation.is_external or relation.reltype not in kinds:
                del relations[key]

    prune(document.part.package.rels, (RELATIONSHIP_TYPE.OFFICE_DOCUMENT,))
    prune(document.part.rels, kept)
    for relation in document.part.rels.values():
        prune(relation.target_part.rels, (RELATIONSHIP_TYPE.IMAGE,))
    document.element[:] = [document.element.body]
    return document


def _add_styles(document: Document) -> dict[str, str]:
    """Adds the styles that the document lacks. Ids differ between Word's languages, so a style is found by name."""
    styles = document.styles.element
    present = {(each.name_val or "").lower(): xml_text(each.styleId or "") for each in styles.findall(qn("w:style"))}
    ids: dict[str, str] = {}
    for name, look in LOOKS.items():
        ids[name] = present.get(name.lower()) or name.title().replace(" ", "")
        if name.lower() not in present:
            styles.extend(_elements(look.definition(name, ids[name], ids["Normal"])))
    return ids


def _describe(document: Document, title: str) -> None:
    xml = (
        f"<cp:coreProperties {nsdecls('cp', 'dc')}><dc:title>{xml_text(title[:255])}</dc:title>"
        "<dc:creator>pipeproof</dc:creator></cp:coreProperties>"
    )
    package = document.part.package
    part = Part(PackURI("/docProps/core.xml"), CONTENT_TYPE.OPC_CORE_PROPERTIES, xml.encode(), package)
    package.relate_to(part, RELATIONSHIP_TYPE.CORE_PROPERTIES)


def _embed(document: Document, record: bytes) -> None:
    package = document.part.package
    item = Part(PackURI("/customXml/item1.xml"), CONTENT_TYPE.XML, embedded.item(record), package)
    name = PackURI("/customXml/itemProps1.xml")
    properties = Part(name, CONTENT_TYPE.OFC_CUSTOM_XML_PROPERTIES, embedded.PROPERTIES, package)
    item.relate_to(properties, RELATIONSHIP_TYPE.CUSTOM_XML_PROPS)
    document.part.relate_to(item, RELATIONSHIP_TYPE.CUSTOM_XML)


def _saved(document: Document) -> bytes:
    dated, undated = BytesIO(), BytesIO()
    document.save(dated)
    with ZipFile(dated) as source, ZipFile(undated, "w") as target:
        for name in source.namelist():
            entry = ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name), ZIP_DEFLATED)
    return undated.getvalue()
