"""Booklets: from a booklet file to the list of its sheets, and on to the PDF."""
