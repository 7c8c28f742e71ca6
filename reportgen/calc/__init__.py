"""Formulas in, recorded steps out. Knows nothing of concrete or of documents.

`syntax` parses a line into a tree that keeps the written order. `running` writes out its calls and makes
its step, with `symbolic` for algebra and calculus. `evaluation` turns units into visible factors and has
SymPy evaluate that very line, and `working` prints it with the digits that a calculator needs.
"""
