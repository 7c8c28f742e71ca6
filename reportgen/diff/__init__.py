"""Two records in; what changed, and why, out. See docs/diff.md.

`revision` and `git` read the sides, `pairing` says which step is which, `steps` and `writing` find
the changes, `causes` traces them, `digest` puts them in words, and `text` and `pages` print those.
"""
