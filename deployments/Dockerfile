# A Prefect worker with rq-engine. Untried: no test builds this image.
# From the repository's root: docker build -f deployments/Dockerfile -t rq-engine .
FROM python:3.11-slim

WORKDIR /app
RUN pip install --no-cache-dir uv
COPY pyproject.toml uv.lock README.md LICENSE ./
COPY rq_engine rq_engine
COPY flows flows
COPY sql sql
COPY deployments/prefect.yaml deployments/
RUN uv sync --frozen --no-dev --no-editable --all-extras --compile-bytecode --no-cache

RUN useradd --create-home rq
USER rq
WORKDIR /home/rq
ENV PATH=/app/.venv/bin:$PATH \
    DO_NOT_TRACK=1 \
    PREFECT_SERVER_ANALYTICS_ENABLED=false \
    PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY=false

CMD ["prefect", "worker", "start", "--pool", "rq-engine", "--type", "process"]
