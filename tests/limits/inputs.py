"""Makes inputs of any size."""
import base64
import math
import struct
import zlib
from typing import Iterable

SQUARE = '<rectangle width="1" height="1"/>'
PLATE = '<parameter name="b" value="60"/><rectangle width="b" height="40"/>'
DXF_CIRCLE = "0 CIRCLE 10 0 20 0 40 1"
SVG_SQUARE = '<rect width="1" height="1"/>'


def lamina(*parts: str) -> str:
    return '<lamina version="1" unit="mm">\n' + "\n".join(parts) + "\n</lamina>\n"


def svg(*parts: str) -> str:
    return '<svg xmlns="http://www.w3.org/2000/svg">\n' + "\n".join(parts) + "\n</svg>\n"


def dxf(entities: str, blocks: str = "") -> str:
    """Codes and values are given between spaces."""
    words = f"0 SECTION 2 BLOCKS {blocks} 0 ENDSEC 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF"
    return "\n".join(words.split()) + "\n"


def each(template: str, count: int) -> str:
    """Fills in i, the next i as j, and a place x, y on a grid with a pitch of 3."""
    return "\n".join(template.format(i=i, j=i + 1, x=i % 400 * 3, y=i // 400 * 3)
                     for i in range(count))


def padded(text: str, size: int) -> str:
    return text + " " * (size - len(text))


def ring(count: int) -> Iterable[tuple[int, int]]:
    for i in range(count):
        angle = 2 * math.pi * i / count
        yield round(1e9 * math.cos(angle)), round(1e9 * math.sin(angle))


def ring_path(count: int) -> str:
    return "M" + " ".join(f"{x},{y}" for x, y in ring(count)) + "Z"


def polygons(edges: int, sides: int) -> str:
    """Separate polygons with that many edges in all."""
    count = edges // sides - 1
    return lamina(each(f'<regular-polygon x="{{x}}" y="{{y}}" radius="1" sides="{sides}"/>', count),
                  f'<regular-polygon x="-3" radius="1" sides="{edges - count * sides}"/>')


def lattice(bars: int) -> str:
    """Bars each way, which cross at 4 × bars² points."""
    return lamina(each(f'<rectangle x="-1" y="2*{{i}}" width="{2 * bars + 1}" height="1"/>', bars),
                  each(f'<rectangle y="-1" x="2*{{i}}" height="{2 * bars + 1}" width="1"/>', bars))


def steps(count: int) -> str:
    """Prisms that each have a depth of their own, so each adds a section."""
    return lamina('<extrude depth="1"/>',
                  each('<rectangle x="{x}" y="{y}" width="1" height="1" depth="{j}"/>', count))


def nested_blocks(depth: int, copies: int = 1, inmost: str = DXF_CIRCLE) -> str:
    blocks = each("0 BLOCK 2 b{j} " + "0 INSERT 2 b{i} " * copies + "0 ENDBLK", depth - 1)
    return dxf(f"{DXF_CIRCLE} 0 INSERT 2 b{depth - 1} 10 5",
               f"0 BLOCK 2 b0 {inmost} 0 ENDBLK {blocks}")


def nested_uses(depth: int) -> str:
    """Each level uses the one before it ten times."""
    groups = each('<g id="g{j}">' + '<use href="#g{i}"/>' * 10 + "</g>", depth)
    return svg(f'<defs><g id="g0" class="{"a" * 1000}"/>{groups}</defs>',
               f'<use href="#g{depth}"/>', SVG_SQUARE)


def spline(degree: int) -> str:
    points = " ".join(f"10 {x} 20 {y}" for x, y in [*ring(degree), (10**9, 0)])
    return dxf(f"0 SPLINE 71 {degree} " + "40 0 " * (degree + 1) + "40 1 " * (degree + 1) + points)


def columns(count: int) -> str:
    rest = count - 2
    return ("x,y" + "".join(f",c{i}" for i in range(rest)) + "\n" +
            "".join(f"{point}{',1' * rest}\n" for point in ("0,0", "1,0", "0,1")))


def underlay(width: int, height: int, size: int = 0) -> str:
    """A black PNG, which a private chunk brings up to `size` bytes."""
    def chunk(name: bytes, data: bytes) -> bytes:
        return (struct.pack(">I", len(data)) + name + data +
                struct.pack(">I", zlib.crc32(name + data)))

    start = (b"\x89PNG\r\n\x1a\n" +
             chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 1, 0, 0, 0, 0)) +
             chunk(b"IDAT", zlib.compress(bytes((1 + (width + 7) // 8) * height))))
    png = start + chunk(b"laMi", bytes(max(size - len(start) - 24, 0))) + chunk(b"IEND", b"")
    return lamina(PLATE, f'<underlay width="100">{base64.encodebytes(png).decode()}</underlay>')
