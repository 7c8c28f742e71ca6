"""SNI procedures written on the calc layer: data in, a `Result` of recorded steps and figures out.

Editions and their tables are data (`editions/`), and labels are in `templates/wording/`.
"""
