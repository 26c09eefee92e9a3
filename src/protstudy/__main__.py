"""`python -m protstudy`."""

from protstudy.cli import main

main()
