"""Sheets: lines and text placed in millimetres, from the bottom left corner of the page."""
