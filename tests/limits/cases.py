"""Each stated limit, from both sides, and every command on the largest drawings."""
from dataclasses import dataclass
from typing import Callable, Iterator

from inputs import (DXF_CIRCLE, PLATE, SQUARE, SVG_SQUARE, columns, dxf, each, lamina, lattice,
                    nested_blocks, nested_uses, padded, polygons, ring, ring_path, spline, steps,
                    svg, underlay)

MIB = 1 << 20


@dataclass(frozen=True)
class Case:
    name: str
    make: Callable[[], str]
    extension: str = "lamina"
    command: str = "props FILE"
    status: int = 0
    says: str = ""  # on standard error
    quick: bool = False


def limit(name: str, make: Callable[[int], str], under: int | None, over: int, says: str,
          extension: str = "lamina", command: str = "props FILE", quick: int = 0) -> Iterator[Case]:
    """`quick` is how many of the two cases are cheap, counting the refusal first."""
    yield Case(f"{name}: {over:,} is refused", lambda: make(over), extension, command, 1, says,
               quick > 0)
    if under is not None:
        size = under
        yield Case(f"{name}: {size:,} is accepted", lambda: make(size), extension, command,
                   quick=quick > 1)


def drawings() -> Iterator[Case]:
    yield from limit("bytes in a file", lambda n: padded(lamina(SQUARE), n),
                     64 * MIB, 64 * MIB + 1, "64 MiB", quick=1)
    yield from limit("shapes", lambda n: lamina(each('<circle x="{x}" y="{y}" radius="1"/>', n)),
                     100_000, 100_001, "100,000 shapes", quick=1)
    yield from limit("edges", lambda n: polygons(n, 500), 2_000_000, 2_000_001, "2,000,000 edges")
    yield from limit("edges in a path", lambda n: lamina(f'<path d="{ring_path(n)}"/>'),
                     2_000_000, 2_000_001, "2,000,000 edges")
    yield Case("an attribute may be over 10 MB",
               lambda: lamina(f'<path d="M0,0 H1 V1{" " * 11_000_000}Z"/>'), quick=True)
    # Only the window decodes a picture, so the tests of the renderer try the limits on it.
    yield Case("the largest underlay is saved", lambda: underlay(8000, 8000, 16 * MIB),
               command="export FILE out.lamina", quick=True)
    yield from limit("length", lambda n: lamina(f'<rectangle width="{n}" height="{n}"/>'),
                     10**12, 10**12 + 1, "1e12", quick=2)
    yield from limit("brackets", lambda n: lamina(f'<circle radius="{"(" * n}1{")" * n}"/>'),
                     64, 65, "limit of 64", quick=2)
    yield from limit("powers", lambda n: lamina(f'<circle radius="{"1^" * n}1"/>'),
                     64, 1_000_000, "limit of 64", quick=2)
    yield from limit("taper", lambda n: lamina(f'<extrude depth="1"/><circle radius="1" '
                                               f'taper="{n}"/>'), 1000, 1001, "1000", quick=2)
    yield from limit("waves in a graph",
                     lambda n: lamina(f'<graph from="0" to="360*{n}" upper="200+90*sin(x)"/>'),
                     100, 10_000, "limit of 20000", quick=2)
    yield from limit("crossing bars each way", lattice, 1220, 1230, "too tangled")
    yield from limit("slanting bars side by side", lambda n: lamina(
        each('<rectangle y="3*{i}" width="1e6" height="1" angle="45"/>', n)),
        1000, 20_000, "too tangled")
    yield from limit("concentric circles", lambda n: lamina(each('<circle radius="1000+{i}"/>', n)),
                     1000, 100_000, "too tangled")
    yield from limit("steps in an extrusion", steps, 700, 1001, "2,000,000 edges in all")


def analyses() -> Iterator[Case]:
    torsion = "props FILE --torsion"
    yield from limit("torsion, edges in a piece", lambda n: polygons(n, n), 1200, 1201, "1,200",
                     command=torsion, quick=1)
    yield from limit("torsion, edges in all", lambda n: polygons(n, 4), 5000, 5001, "5,000",
                     command=torsion, quick=1)
    unknowns = lamina(each('<parameter name="p{i}" value="1"/><circle x="{x}" radius="p{i}"/>', 13))
    for count, status, says in (12, 0, ""), (13, 2, "at most 12"):
        for name, options in (("unknowns", each("--vary p{i}", count) + " --goal area=42"),
                              ("goals", "--vary p0" + " --goal area=42" * count)):
            yield Case(f"{name}: {count}", lambda: unknowns, command=f"solve FILE {options}",
                       status=status, says=says, quick=True)
    yield from limit("bytes of profiles",
                     lambda n: padded("designation,kind,diameter,thickness\nT1,tube,9,1\n", n),
                     None, 16 * MIB + 1, "16 MiB", "csv", "profiles --add FILE", quick=1)


def imports() -> Iterator[Case]:
    for extension in "dxf", "svg", "csv":
        yield from limit(f"{extension} bytes", lambda n: " " * n, None, 64 * MIB + 1, "64 MiB",
                         extension)
    yield from limit("dxf loops", lambda n: dxf(each("0 CIRCLE 10 {x} 20 {y} 40 1", n)),
                     100_000, 100_001, "100,000", "dxf")
    yield from limit("dxf edges", lambda n: dxf("0 LWPOLYLINE 70 1 " + " ".join(
        f"10 {x} 20 {y}" for x, y in ring(n))), 2_000_000, 2_000_001, "2,000,000 edges", "dxf")
    yield from limit("dxf length", lambda n: dxf(f"0 CIRCLE 10 0 20 0 40 {n}"),
                     10**11, 10**12 + 1, "1e12", "dxf", quick=2)
    yield from limit("dxf block depth", nested_blocks, 32, 33, "limit of 32", "dxf", quick=2)
    yield from limit("dxf blocks inserted tenfold, depth",
                     lambda n: nested_blocks(n, 10, "0 POINT" + " 10 0" * 50), 6, 7,
                     "limit of 100000000", "dxf")
    yield from limit("dxf spline degree", spline, 15, 16, "limit of 15", "dxf", quick=2)
    yield from limit("dxf lines through one point", lambda n: dxf(
        DXF_CIRCLE + " " + each("0 LINE 10 {j} 20 9000 11 -{j} 21 -9000", n)),
        100, 100_000, "too many", "dxf")
    yield from limit("svg loops", lambda n: svg(each('<circle cx="{x}" cy="{y}" r="1"/>', n)),
                     100_000, 100_001, "100,000", "svg")
    yield from limit("svg edges", lambda n: svg(f'<path d="{ring_path(n)}"/>'),
                     2_000_000, 2_000_001, "2,000,000 edges", "svg")
    yield from limit("svg elements", lambda n: svg(SVG_SQUARE, "<g/>" * (n - 2)),
                     1_000_000, 1_000_001, "1000000 elements", "svg", quick=1)
    yield from limit("svg depth", lambda n: svg("<g>" * (n - 2) + SVG_SQUARE + "</g>" * (n - 2)),
                     256, 257, "limit of 256", "svg", quick=2)
    yield from limit("svg groups used tenfold, depth", nested_uses, 5, 30, "limit of 200000000",
                     "svg")
    yield from limit("csv columns", columns, 1000, 1001, "1000 columns", "csv", quick=2)
    yield from limit("csv shapes", lambda n: "shape,x,y,radius\n" + each("circle,{x},{y},1", n),
                     100_000, 100_001, "100,000", "csv")
    yield from limit("csv edges", lambda n: "x,y\n" + "".join(f"{x},{y}\n" for x, y in ring(n)),
                     2_000_000, 2_000_001, "2,000,000 edges", "csv")


def every_command() -> Iterator[Case]:
    many = 10_000
    largest: dict[str, Callable[[], str]] = {
        "materials": lambda: lamina(PLATE, each(
            '<material name="m{i}" modulus="{j} MPa" density="1 kg/m^3" yield="9 MPa"/>'
            '<circle x="{x}" y="-9-{y}" radius="1" material="m{i}"/>', many)),
        "axes": lambda: lamina(PLATE, each('<axis name="a{i}" y="20" angle="{i}"/>', many)),
        "loads": lambda: lamina(PLATE, each('<load name="l{i}" mx="{i} N*m" vy="1 kN"/>', many)),
        "parameters": lambda: lamina(PLATE, each('<parameter name="p{i}" value="p{j}"/>', many),
                                     f'<parameter name="p{many}" value="1"/>'),
        "marks": lambda: lamina(PLATE, each('<label text="{i}" x="{x}" y="{y}"/>'
                                            '<dimension x="{x}" y="{y}" dx="2"/>', many)),
        "shapes": lambda: lamina(PLATE, each('<circle x="{x}" y="-9-{y}" radius="1"/>', 99_999)),
        "edges": lambda: lamina(PLATE, f'<path x="2e9" d="{ring_path(1_999_996)}"/>'),
    }
    commands = ["props FILE --json", "working FILE", "check FILE centroidal.ixx=5",
                "solve FILE --vary b --goal parts.0.area=3000",
                *(f"export FILE out.{extension}" for extension in
                  ("lamina", "pdf", "svg", "png", "dxf", "csv", "tex"))]
    for name, make in largest.items():
        for command in commands:
            yield Case(f"many {name}: {command.replace(' FILE', '')}", make, command=command)


CASES = [*drawings(), *analyses(), *imports(), *every_command()]
