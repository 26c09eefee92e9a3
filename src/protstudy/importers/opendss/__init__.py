"""Has OpenDSS build a script's circuit, and reads what it built. Ids are its own names: line.650632."""

from pathlib import Path

import numpy as np
import opendssdirect

from protstudy.importers.comparison import Imported
from protstudy.importers.opendss.circuit import Circuit
from protstudy.importers.opendss.model import imported
from protstudy.project.model import Cell
from protstudy.project.problems import ProjectError, problem


def read(path: Path) -> Imported:
    try:
        return imported(Circuit(path))
    except (opendssdirect.DSSException, np.linalg.LinAlgError) as error:
        raise ProjectError([problem(Cell(path.name), "bad_model", reason=str(error))]) from None
