"""Drawings and charts made from recorded values.

A figure is first plain data (`scene`), which is cheap and has a digest. matplotlib turns that into
SVG (`paint`) only when an output needs it, and `gallery` keeps the results by content.
"""
