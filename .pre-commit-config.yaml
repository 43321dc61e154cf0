# `make hooks` installs these. They use the tools in .venv, so nothing is downloaded.
repos:
  - repo: local
    hooks:
      - id: ruff-check
        name: ruff check
        entry: .venv/bin/ruff check --fix --force-exclude
        language: system
        types: [python]
      - id: ruff-format
        name: ruff format
        entry: .venv/bin/ruff format --force-exclude
        language: system
        types: [python]
      - id: dictionary
        name: data dictionary
        entry: make --silent dictionary
        language: system
        files: ^(rq_engine/(inputs|warehouse/schema)|sql/(migrations|views))/
        pass_filenames: false
      - id: lint
        name: types and imports
        entry: make --silent lint
        language: system
        files: ^(rq_engine|flows|sql)/.*\.py$
        pass_filenames: false
        stages: [pre-push]
default_install_hook_types: [pre-commit, pre-push]
default_stages: [pre-commit]
