"""The network as trees that grow from its sources, with the branches that close loops set apart."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from protstudy.project.model import Element, Project, Transformer, Transformer3, buses_of
from protstudy.topology.searches import outward

MOST_IN_PARALLEL = 3


@dataclass(eq=False)
class Node:
    """A bus, or the star point of a three-winding transformer, which has `star` and no `bus`.

    `feeds` are the branches, in parallel, that join it to its parent. In an outline, `skipped` counts the
    buses left out between the two, and `hidden` those left out beyond it.
    """

    bus: str = ""
    star: Transformer3 | None = None
    parent: "Node | None" = None
    feeds: list[Element] = field(default_factory=list)
    children: list["Node"] = field(default_factory=list)
    depth: int = 0
    size: int = 1
    skipped: int = 0
    hidden: int = 0

    @property
    def name(self) -> str:
        return self.star.id if self.star else self.bus

    def walk(self) -> Iterator["Node"]:
        """Itself and all beyond it, each after its parent."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += reversed(node.children)

    def path(self) -> list["Node"]:
        """From the root to it."""
        nodes = [self]
        while nodes[-1].parent:
            nodes.append(nodes[-1].parent)
        return nodes[::-1]


@dataclass(frozen=True, eq=False)
class Chord:
    """A branch that closes a loop."""

    element: Element
    ends: tuple[Node, Node]


def spanning_trees(project: Project) -> tuple[list[Node], list[Chord]]:
    """A root for each island, by shortest paths. What the first scenario leaves open is taken last."""
    nodes = {bus.id: Node(bus.id) for bus in project.buses}
    links: dict[Node, list[tuple[str, Node]]] = defaultdict(list)
    for element in project.element.values():
        ends = [nodes[bus] for bus in buses_of(element)]
        hub = Node(star=element) if isinstance(element, Transformer3) else ends.pop(0)
        for end in ends:
            links[hub].append((element.id, end))
            links[end].append((element.id, hub))
    sources = sorted(project.sources, key=lambda source: -project.bus[source.bus].kv)
    machines = sorted(project.generators, key=lambda generator: -generator.mva)
    starts = (nodes[bus] for bus in (*(row.bus for row in sources), *(row.bus for row in machines), *nodes))
    in_service, roots, chords = project.options.scenarios[0].in_service, [], []
    for near, name, far, new in outward(starts, links, lambda name: not in_service(project.element[name])):
        if near is None or name is None:
            roots.append(far)
        elif new:
            far.parent, far.feeds = near, [project.element[name]]
            near.children.append(far)
        elif far.parent is near and len(far.feeds) < MOST_IN_PARALLEL and not (near.star or far.star):
            far.feeds.append(project.element[name])
        else:
            chords.append(Chord(project.element[name], (near, far)))
    for root in roots:
        count(root)
    return roots, chords


def count(root: Node) -> None:
    """Set the size and depth of every node."""
    nodes = list(root.walk())
    for node in nodes:
        node.depth = node.parent.depth + 1 if node.parent else 0
    for node in reversed(nodes):
        node.size = 1 + sum(child.size for child in node.children)


def reduce_to_outline(project: Project, roots: Sequence[Node], most: int) -> None:
    """Prune the trees to the sources, transformers, relays and largest branches: about `most` nodes."""
    breakers = {device.element for device in project.devices if device.traits.adjustable}
    fed = {row.bus for row in project.sources} | {row.bus for row in project.generators}
    nodes = [node for root in roots for node in root.walk()]
    trunks = {max(node.children, key=lambda child: child.size) for node in nodes if node.children}

    def importance(node: Node) -> tuple[bool, int]:
        major = any(
            isinstance(feed, Transformer | Transformer3) or feed.id in breakers for feed in node.feeds
        )
        if major or node.bus in fed:
            return True, node.size
        return False, 0 if node in trunks else node.size

    kept = set(roots)
    for node in sorted(nodes, key=importance, reverse=True):
        if len(kept) >= most * 2 // 3:
            break
        kept |= {node, node.parent or node}
    for star in (node for node in nodes if node.star):
        if kept & (around := {star, star.parent or star, *star.children}):
            kept |= around
    nearest: dict[Node, Node] = {}  # the first kept node at or beyond each
    for node in reversed(nodes):
        beyond = [child for child in node.children if child in nearest]
        if node not in kept and len(beyond) < 2:
            if beyond:
                nearest[node] = nearest[beyond[0]]
            continue
        nearest[node] = node
        node.hidden = sum(child.size for child in node.children if child not in nearest)
        node.children = [nearest[child] for child in beyond]
        for child in beyond:
            far = nearest[child]
            far.parent, far.feeds, far.skipped = node, child.feeds, child.size - far.size
    for root in roots:
        count(root)
