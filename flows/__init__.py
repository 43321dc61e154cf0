"""The Prefect flows. Installed as `rq_engine.flows`.

Importing this package turns telemetry off, unless the user's own variables say otherwise, and
keeps calls to this machine from going to a proxy.
"""

import os

for _name, _value in {
    "DO_NOT_TRACK": "1",
    "PREFECT_SERVER_ANALYTICS_ENABLED": "false",
    "PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY": "false",
}.items():
    os.environ.setdefault(_name, _value)


def _bypass_proxy_for_loopback() -> None:
    names = {name.lower() for name, value in os.environ.items() if value}
    listed = os.environ.get("no_proxy") or os.environ.get("NO_PROXY") or ""
    hosts = [host.strip() for host in listed.split(",") if host.strip()]
    if names & {"http_proxy", "https_proxy", "all_proxy"} and "*" not in hosts:
        joined = ",".join(dict.fromkeys([*hosts, "127.0.0.1", "localhost", "::1"]))
        os.environ.update(no_proxy=joined, NO_PROXY=joined)


_bypass_proxy_for_loopback()
