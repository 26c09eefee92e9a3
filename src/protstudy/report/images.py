"""A project's own images, in a form that PDF/A allows: in RGB, and not asking to be interpolated."""

import base64
import io
import re

from lxml import etree
from PIL import Image, ImageFile

UNREADABLE = (OSError, ValueError, SyntaxError, Image.DecompressionBombError)
_BITMAPS = (".png", ".jpg", ".jpeg", ".gif", ".tif", ".tiff", ".webp", ".bmp")
_EMBEDDED = re.compile(r"(data:image/(?:png|jpe?g);base64,)(.*)", re.DOTALL)


def archival_image(data: bytes, suffix: str) -> bytes:
    """What is no image comes back as it is. One that cannot be read raises one of `UNREADABLE`."""
    if suffix == ".svg":
        return _archival_svg(data)
    return _archival_bitmap(data) if suffix in _BITMAPS else data


def _archival_bitmap(data: bytes) -> bytes:
    # Importing WeasyPrint makes Pillow accept an image that is cut short.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        image = Image.open(io.BytesIO(data))
        image.load()
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient
    if image.mode != "CMYK":
        return data
    converted = io.BytesIO()
    image.convert("RGB").save(converted, image.format, quality=95, icc_profile=None, exif=image.getexif())
    return converted.getvalue()


def _archival_svg(data: bytes) -> bytes:
    root = etree.fromstring(data, etree.XMLParser(resolve_entities="internal", no_network=True))
    images = list(root.iter("{*}image"))
    for image in images:
        image.set("image-rendering", "crisp-edges")
        image.set("style", re.sub(r"image-rendering\s*:[^;]*;?", "", image.get("style", "")))
        for name, value in image.attrib.items():
            if name.endswith("href") and (found := _EMBEDDED.fullmatch(value)):
                image.set(
                    name, found[1] + base64.b64encode(_archival_bitmap(base64.b64decode(found[2]))).decode()
                )
    return etree.tostring(root) if images else data
