"""The kinds of stage, one to a module. Every module here is loaded, and its curves can then be named."""

from importlib import import_module
from pkgutil import iter_modules

for _module in iter_modules(__path__):
    import_module(f"{__name__}.{_module.name}")
