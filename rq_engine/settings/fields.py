"""The settings, each with its type, range and default. docs/settings.md describes them."""

import dataclasses
from dataclasses import field
from datetime import date, datetime
from typing import Annotated, Any, Literal, Self
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from pydantic import ConfigDict, Field, field_validator, model_validator
from pydantic.dataclasses import dataclass

from rq_engine.common.errors import SettingsError, did_you_mean
from rq_engine.common.passwords import mask_url
from rq_engine.domain.conditions import Condition
from rq_engine.domain.inputs import INPUTS
from rq_engine.domain.inputs.shape import Replace
from rq_engine.domain.limits import MAX_HISTORY_DAYS
from rq_engine.domain.models import DEFAULT_MODEL, MODELS, ModelName

_STRICT = ConfigDict(extra="forbid", allow_inf_nan=False, hide_input_in_errors=True)
_USUAL_SAVING_SHARE = 0.02

Positive = Annotated[float, Field(gt=0)]
NotNegative = Annotated[float, Field(ge=0)]
Share = Annotated[float, Field(ge=0, le=1)]
Target = Annotated[float, Field(gt=0, lt=1)]
Count = Annotated[int, Field(ge=1)]
Days = Annotated[int, Field(ge=1, le=MAX_HISTORY_DAYS)]


@dataclass(frozen=True, config=_STRICT)
class Defaults:
    """Values for the columns that an item leaves empty."""

    unit_cost: Positive | None = None
    ordering_cost: NotNegative | None = None
    holding_cost_per_day: Positive | None = None
    holding_rate_per_year: Annotated[float, Field(gt=0, le=5)] | None = None
    shortage_cost: NotNegative | None = None
    shortage_cost_share: NotNegative | None = None
    overflow_cost_per_day: Positive | None = None
    overflow_cost_ratio: Annotated[float, Field(ge=1)] | None = None
    storage_capacity: NotNegative | None = None
    review: Literal["periodic", "continuous"] = "periodic"
    stockout: Literal["backlog", "lost_sales"] = "backlog"
    lead_time_days: NotNegative | None = None
    review_period_days: Count | None = None
    pack_size: Positive | None = None
    min_order_quantity: Positive | None = None
    max_order_quantity: Positive | None = None
    target_fill_rate: Target | None = None
    target_cycle_service_level: Target | None = None
    storage_pool: str | None = None
    unit_volume: Positive | None = None
    stocking: Literal["auto", "always", "never"] = "auto"


@dataclass(frozen=True, config=_STRICT)
class Input:
    """One input, read from a table, view or query of the user's."""

    table: str | None = None
    query: str | None = None
    columns: dict[str, str] = field(default_factory=dict)

    @model_validator(mode="after")
    def _has_one_origin(self) -> Self:
        if bool(self.table) == bool(self.query):
            raise ValueError("give either table or query")
        return self


@dataclass(frozen=True, config=_STRICT)
class Import:
    """Options of `rq-engine import`, kept for the files of one kind."""

    kind: str | None = None
    """Without it, the section's name is the kind."""
    files: str | None = None
    """A pattern such as orders_*.csv, for the names of the files that it is meant for."""
    columns: dict[str, str | int | float] = field(default_factory=dict)
    where: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    location: str | None = None
    sheet: str | None = None
    encoding: str | None = None
    separator: Annotated[str, Field(pattern=r'^(?:[^"\r\n]|tab)$')] | None = None
    decimal: Literal["point", "comma"] | None = None
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    fill_down: bool = False
    replace: Replace | None = None

    @field_validator("where", "ignore", mode="before")
    @classmethod
    def _one_or_several(cls, value: object) -> object:
        return (value,) if isinstance(value, str) else value

    @field_validator("where")
    @classmethod
    def _are_conditions(cls, texts: tuple[str, ...]) -> tuple[str, ...]:
        try:
            return tuple(Condition.parse(text).text for text in texts)
        except SettingsError as error:
            raise ValueError(str(error)) from None

    def input_name(self, section: str) -> str:
        return (self.kind or section).replace("-", "_")


@dataclass(frozen=True, config=_STRICT)
class Expectation:
    """An expectation of the user's, by its Great Expectations name and arguments."""

    input: str
    type: str
    kwargs: dict[str, Any] = field(default_factory=dict)
    on_failure: Literal["warn", "skip", "fail"] = "warn"

    @field_validator("input")
    @classmethod
    def _takes_expectations(cls, name: str) -> str:
        valid = [shape.name for shape in INPUTS.values() if shape.takes_expectations]
        if name not in valid:
            raise ValueError(f"must be one of {', '.join(valid)}, not {name!r}")
        return name


@dataclass(frozen=True, config=_STRICT)
class Settings:
    database_url: str = field(default="sqlite:///rq-engine.db", repr=False)
    database_block: str | None = None
    source_url: str | None = field(default=None, repr=False)
    source_block: str | None = None
    schema: str | None = None
    copy_url: str | None = field(default=None, repr=False)
    copy_block: str | None = None
    copy_schema: str | None = None

    timezone: str = "UTC"
    period: Literal["day", "week", "month"] = "day"
    history_days: Days = 365
    cancellation_days: Annotated[int, Field(ge=0, le=365)] = 30
    outlier_factor: Annotated[float, Field(gt=1)] = 10
    cap_outliers: bool = False
    new_item_days: Days = 90
    lead_time_history_days: Days = 1095
    min_receipts: Count = 5
    dormant_days: Days = 180
    season_history_days: Annotated[int, Field(ge=0, le=MAX_HISTORY_DAYS)] = 1095

    model: ModelName = DEFAULT_MODEL
    method: Literal["sweep", "iteration", "exhaustive"] = "sweep"
    min_saving_share: Share | None = None
    catalogue_fill_rate: Target | None = None

    max_failed_share: Share = 0.5
    min_recent_rows_share: Share = 0.25
    max_demand_age_days: Count = 7
    max_count_age_days: Count = 7
    max_overdue_days: Annotated[int, Field(ge=0, le=3650)] = 30

    schedule_cron: str = "0 5 * * 1"
    orders_cron: str | None = None
    report_path: str | None = None
    retention_days: Annotated[int, Field(ge=1, le=36500)] | None = None
    lock_wait_seconds: NotNegative = 3600
    retries: Annotated[int, Field(ge=0, le=20)] = 5
    batch_size: Annotated[int, Field(ge=1, le=10_000)] = 4000
    workers: Annotated[int, Field(ge=1, le=1024)] | None = None
    dask_address: str | None = None

    defaults: Defaults = field(default_factory=Defaults)
    inputs: dict[str, Input] = field(default_factory=dict)
    expectations: tuple[Expectation, ...] = ()
    imports: dict[str, Import] = field(default_factory=dict)

    @field_validator("timezone")
    @classmethod
    def _is_a_zone(cls, name: str) -> str:
        try:
            ZoneInfo(name)
        except (ZoneInfoNotFoundError, ValueError, OSError):
            raise ValueError(f"{name!r} is not a time zone such as 'Asia/Bangkok'") from None
        return name

    @field_validator("inputs")
    @classmethod
    def _maps_known_names(cls, inputs: dict[str, Input]) -> dict[str, Input]:
        for name, mapped in inputs.items():
            if name not in INPUTS:
                raise ValueError(f"there is no input {name!r}. {did_you_mean(name, INPUTS)}")
            valid = INPUTS[name].columns
            for column in mapped.columns.keys() - valid.keys():
                raise ValueError(f"{name} has no column {column!r}. {did_you_mean(column, valid)}")
        return inputs

    @field_validator("imports")
    @classmethod
    def _imports_known_kinds(cls, imports: dict[str, Import]) -> dict[str, Import]:
        for section, kept in imports.items():
            if (name := kept.input_name(section)) not in INPUTS:
                raise ValueError(
                    f"[imports.{section}] needs a kind, and {name!r} is none. "
                    f"{did_you_mean(name, INPUTS)}"
                )
        return imports

    @model_validator(mode="after")
    def _agrees_with_itself(self) -> Self:
        if (self.source_url or self.source_block) and not self.inputs:
            raise ValueError(
                "a source database is set, but nothing is read from it: "
                "add a section such as [inputs.demand] with its table"
            )
        if not MODELS[self.model].uses_formula and self.method != "sweep":
            raise ValueError(f"method {self.method!r} belongs to the model 'paper'")
        return self

    @property
    def saving_share(self) -> float:
        """`min_saving_share`. Unless set, it is 0 for the paper's formula, which stays exact."""
        if self.min_saving_share is not None:
            return self.min_saving_share
        return 0.0 if MODELS[self.model].uses_formula else _USUAL_SAVING_SHARE

    def today(self) -> date:
        return datetime.now(ZoneInfo(self.timezone)).date()

    def public(self) -> dict[str, Any]:
        """The settings as plain data that is safe to store: URLs lose their passwords."""
        values = dataclasses.asdict(self)
        for name in ("database_url", "source_url", "copy_url", "dask_address"):
            values[name] = values[name] and mask_url(values[name])
        return values
