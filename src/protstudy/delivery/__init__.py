"""Turns a study into the files of its result folder, and writes them whole or not at all."""

from protstudy.delivery.contents import contents
from protstudy.delivery.folder import protect_inputs, recover, write

__all__ = ["contents", "protect_inputs", "recover", "write"]
