"""The `rq-engine` command: a module for each subcommand, light enough for a quick --help."""
