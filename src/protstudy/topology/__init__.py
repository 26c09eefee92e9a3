"""The network as a graph: its regions between devices, who protects each, and every search through it."""

from protstudy.topology.graph import Graph
from protstudy.topology.regions import Protectors, Region, Topology
