"""A project's Markdown, Jinja and data in; one numbered, cross-referenced document tree out.

`source` readies a chapter for Jinja; `templating` runs it with `runtime`, leaving
Markdown in which each computed thing is a token (`placed`); `markdown` makes the tree; `numbering`,
`matter` and `fit` finish it. `compose` is the way in.
"""
