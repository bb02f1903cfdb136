"""Reading PDFs with pypdf, which the product does not use."""

from pypdf import PdfReader


def page_texts(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def sheet_pages(path):
    """Each chart sheet's code and page, by the bookmarks."""
    reader = PdfReader(path)
    marks = [mark for group in reader.outline if isinstance(group, list) for mark in group]
    return {mark.title.split(" · ")[0]: reader.get_destination_page_number(mark) + 1 for mark in marks}
