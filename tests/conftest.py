import gc
import os

from hypothesis import settings

# As in the command line. The matrices are small, and idle threads would spin on the other worker's core.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(200_000, 50, 50)

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=25, database=None)
settings.load_profile("seeded")

# These go first, so that neither worker is left alone with one at the end.
SLOW = (
    *("report/test_body.py", "audit/test_delivered_reports.py", "report/test_examples.py"),
    *("report/test_hard_cases.py", "workbench/test_trials.py", "workbench/test_browser.py"),
    *("cli/test_build.py", "test_examples.py", "test_wheel.py", "test_any_devices.py"),
)


def pytest_collection_modifyitems(items):
    places = {f"tests/{name}": place for place, name in enumerate(SLOW)}
    items.sort(key=lambda item: places.get(item.nodeid.partition("::")[0], len(SLOW)))
