"""The subcommands: each module has `add_arguments(parser)`, and `run(arguments)` for the status.

A module imports the searches inside `run`, so that `--help` does not wait for them.
"""
