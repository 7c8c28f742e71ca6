"""Formulas in, recorded steps out. Knows nothing of concrete or of documents.

A line is parsed (`lexer`, `parser`) into the tree of `syntax`, which keeps the written order.
`expand` writes out calls, sums and look-ups; `plan` turns units into visible factors; `compile`
has SymPy evaluate that very line; `working` prints it with the digits that a calculator needs.
"""
