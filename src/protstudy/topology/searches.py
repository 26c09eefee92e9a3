"""Searches of any graph, which is given as each node's neighbours."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Any, TypeVar

from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

Node = TypeVar("Node", bound=Hashable)
Branch = TypeVar("Branch", bound=Hashable)


def components(size: int, edges: Sequence[tuple[int, int]], directed: bool = False) -> list[int]:
    """A label for each node, shared by those that reach one another."""
    starts, ends = zip(*edges, strict=True) if edges else ((), ())
    graph = coo_array(([1.0] * len(edges), (list(starts), list(ends))), shape=(size, size))
    return connected_components(graph, directed, connection="strong")[1].tolist()


def loops(edges: Sequence[tuple[Node, Node]]) -> list[list[tuple[Node, Node]]]:
    """The directed edges of each set of nodes that lead round to one another."""
    index = {node: number for number, node in enumerate(dict.fromkeys(n for edge in edges for n in edge))}
    label = components(len(index), [(index[start], index[end]) for start, end in edges], directed=True)
    found = defaultdict(list)
    for start, end in edges:
        if label[index[start]] == label[index[end]]:
            found[label[index[start]]].append((start, end))
    return list(found.values())


def far_ends_first(roots: Iterable[Node], beyond: Mapping[Node, Sequence[Node]]) -> list[Node]:
    """The roots and all that they lead to, each after what lies beyond it, as far as loops allow."""
    order: list[Node] = []
    seen: set[Node] = set()
    stack: list[tuple[Node | None, Iterator[Node]]] = [(None, iter(roots))]
    while stack:
        following = next((other for other in stack[-1][1] if other not in seen), None)
        if following is not None:
            seen.add(following)
            stack.append((following, iter(beyond.get(following, ()))))
        elif (node := stack.pop()[0]) is not None:
            order.append(node)
    return order


def outward(
    roots: Iterable[Node],
    links: Mapping[Node, Sequence[tuple[Branch, Node]]],
    taken_last: Callable[[Branch], bool] = lambda _: False,
) -> Iterator[tuple[Node | None, Branch | None, Node, bool]]:
    """Breadth first: (near end, branch, far end, whether that end is new). A root comes with no near end."""
    reached: set[Node] = set()
    taken: set[tuple[Node | None, Branch | None, Node | None]] = set()
    for root in (root for root in roots if root not in reached):
        queues = deque[tuple[Node | None, Branch | None, Node]]([(None, None, root)]), deque[Any]()
        while any(queues):
            near, branch, far = (queues[0] or queues[1]).popleft()
            if (near, branch, far) not in taken:
                taken.add((far, branch, near))
                yield near, branch, far, far not in reached
                for link in () if far in reached else links.get(far, ()):
                    queues[taken_last(link[0])].append((far, *link))
                reached.add(far)


def between(links: Sequence[Sequence[int]], start: int, target: int) -> list[int]:
    """The nodes, but for `start`, on any path without a loop from one to the other.

    They are the biconnected component that an edge between the two would be in (Hopcroft and Tarjan).
    """
    order, low = {start: 0, target: 1}, {target: 1}
    kept, stack = [target], [(target, iter(links[target]), 0)]
    while stack:
        node, others, mark = stack[-1]
        if (other := next(others, None)) is None:
            stack.pop()
            if stack:
                parent = stack[-1][0]
                low[parent] = min(low[parent], low[node])
                if low[node] >= order[parent]:
                    del kept[mark:]  # it hangs from its parent alone, so no current passes through it
        elif other in order:
            low[node] = min(low[node], order[other])
        else:
            order[other] = low[other] = len(order)
            stack.append((other, iter(links[other]), len(kept)))
            kept.append(other)
    return kept
