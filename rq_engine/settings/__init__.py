"""What can be set, and where it is read from."""

from rq_engine.settings.fields import Defaults, Expectation, Input, Settings
from rq_engine.settings.loading import CONFIG_FILE, load_settings

__all__ = ["CONFIG_FILE", "Defaults", "Expectation", "Input", "Settings", "load_settings"]
