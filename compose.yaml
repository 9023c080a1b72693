# Untested: it has not been run. docs/operations.md names the variables that it needs.
x-fieldgraph: &fieldgraph
  build: .
  restart: unless-stopped
  stop_grace_period: 30s
  volumes: [data:/data]
  depends_on:
    postgres: { condition: service_healthy }
  environment:
    DATABASE_URL: postgres://fieldgraph:${POSTGRES_PASSWORD:?}@postgres/fieldgraph
    FIELDGRAPH_URL: ${FIELDGRAPH_URL:-http://127.0.0.1:4000}
    FIELDGRAPH_ADMIN_SECRET: ${FIELDGRAPH_ADMIN_SECRET:?}
    FIELDGRAPH_ENCRYPTION_KEY: ${FIELDGRAPH_ENCRYPTION_KEY:?}

services:
  api:
    <<: *fieldgraph
    command: start --part api
    ports: ['127.0.0.1:4000:4000']
  worker:
    <<: *fieldgraph
    command: start --part worker
  postgres:
    image: postgres:18
    command: -c jit=off
    restart: unless-stopped
    volumes: [postgres:/var/lib/postgresql]
    environment:
      POSTGRES_USER: fieldgraph
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U fieldgraph
      interval: 2s
      retries: 30

volumes:
  data:
  postgres:
