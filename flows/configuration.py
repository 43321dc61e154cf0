"""How a flow gets its settings. They are never parameters: Prefect shows those to everyone."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any

from rq_engine.common.errors import SettingsError
from rq_engine.common.passwords import remember
from rq_engine.settings import Settings, load_settings
from rq_engine.settings.loading import changed

if TYPE_CHECKING:
    from rq_engine.pipeline.result import RunResult

Progress = Callable[[str, int, int], None]

_settings: ContextVar[Settings | None] = ContextVar("settings", default=None)
_progress: ContextVar[Progress | None] = ContextVar("progress", default=None)
_listener: ContextVar[Callable[["RunResult"], None] | None] = ContextVar("listener", default=None)


@contextmanager
def configured(settings: Settings, progress: Progress | None = None) -> Iterator[None]:
    """Flows called inside this block use `settings`, not those of the environment."""
    tokens = _settings.set(settings), _progress.set(progress)
    try:
        yield
    finally:
        _settings.reset(tokens[0])
        _progress.reset(tokens[1])


@contextmanager
def listening(listener: Callable[["RunResult"], None]) -> Iterator[None]:
    """A run inside this block hands `listener` its result before it reports to Prefect."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def announce(result: "RunResult") -> None:
    if listener := _listener.get():
        listener(result)


def flow_settings(**parameters: Any) -> Settings:
    """The settings in force, with those of a flow's `parameters` that are not None on top."""
    settings = _settings.get() or with_credentials(load_settings())
    return changed(settings, **{k: v for k, v in parameters.items() if v is not None})


def report_progress(step: str, done: int = 0, total: int = 0) -> None:
    if progress := _progress.get():
        progress(step, done, total)


def with_credentials(settings: Settings) -> Settings:
    """`settings`, with the URLs that they name Prefect Secret blocks for."""
    blocks = {"database_url": settings.database_block, "source_url": settings.source_block}
    urls = {name: read_secret(block) for name, block in blocks.items() if block}
    return changed(settings, **urls)


def read_secret(block: str) -> str:
    import httpx
    from prefect.blocks.system import Secret

    try:
        secret: Any = Secret.load(block)
    except (ValueError, RuntimeError, httpx.HTTPError) as error:
        raise SettingsError(
            f"The Prefect Secret block {block!r} cannot be read ({type(error).__name__}). "
            "Check its name and PREFECT_API_URL."
        ) from None
    url = str(secret.get())
    remember(url)
    return url
