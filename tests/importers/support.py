import protstudy
from protstudy import importers, starter


def script(folder, text, name="model.dss"):
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def imported(model, folder):
    starter.create(folder, starter.draft_files(importers.read_model(model), None, xlsx=False))
    return protstudy.load(folder)
