# PostgreSQL, a Prefect server and a worker. Untried: no test starts these containers.
#
#   POSTGRES_PASSWORD=... docker compose -f deployments/compose.yaml up --build
#
# The password goes into a URL, so use letters and digits only. Ports open on loopback alone.
name: rq-engine

x-rq-engine: &rq-engine
  build:
    context: ..
    dockerfile: deployments/Dockerfile
  environment:
    PREFECT_API_URL: http://prefect:4200/api
    RQ_DATABASE_URL: postgresql://rq:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}@postgres/warehouse

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: rq
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}
      POSTGRES_DB: warehouse
    ports: ["127.0.0.1:5432:5432"]
    volumes: ["warehouse:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=rq", "--dbname=warehouse"]
      interval: 3s
      retries: 30

  prefect:
    <<: *rq-engine
    restart: unless-stopped
    command: prefect server start --host 0.0.0.0
    environment:
      PREFECT_UI_API_URL: /api
      PREFECT_UI_STATIC_DIRECTORY: /home/rq/ui
    ports: ["127.0.0.1:4200:4200"]
    volumes: ["prefect:/home/rq"]
    healthcheck:
      test: ["CMD", "python", "-c", "import httpx; httpx.get('http://127.0.0.1:4200/api/health').raise_for_status()"]
      interval: 3s
      retries: 60

  setup:
    <<: *rq-engine
    command:
      - sh
      - -c
      - >-
        rq-engine init
        && prefect work-pool create rq-engine --type process --overwrite
        && prefect --no-prompt deploy --all --prefect-file /app/deployments/prefect.yaml
    depends_on:
      postgres: { condition: service_healthy }
      prefect: { condition: service_healthy }

  worker:
    <<: *rq-engine
    restart: unless-stopped
    depends_on:
      setup: { condition: service_completed_successfully }

volumes:
  warehouse:
  prefect:
