from tests.project.reference_page import PAGE, page


def test_the_page_is_what_the_schema_gives():
    assert PAGE.read_text(encoding="utf-8") == page(), "run: python -m tests.project.reference_page"
