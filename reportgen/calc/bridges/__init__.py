"""Steps and sheets as other packages know them: SymPy, Pint, PyLaTeX and Jupyter."""
