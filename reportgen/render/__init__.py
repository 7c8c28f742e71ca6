"""The document tree in; Typst, LaTeX, HTML and Word out. Nothing is computed here."""
