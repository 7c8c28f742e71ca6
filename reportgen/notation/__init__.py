"""The one math tree, and what is decided on it before any printer: symbols and line breaks.

Names and authors' LaTeX come in; a tree goes out, with a small printer for each target.
"""
