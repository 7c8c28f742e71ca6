"""The live preview: saved files come in, and the HTML report goes out to a browser on this machine.

`changes` notices a save, `rebuild` makes the next state, `server` hands it to templates/watch/preview.js.
"""
