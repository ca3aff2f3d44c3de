"""The guided assessment, without its widgets.

`choices` is what the project remembers, and `session` keeps the verdicts in step with the layers and those choices.
"""
