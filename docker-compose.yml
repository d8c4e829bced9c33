# Atelier as many processes. docs/operations.md says what to put in .env.
x-atelier: &atelier
  build: .
  image: atelier
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  env_file: .env
  environment: &settings
    ATELIER_SECRET: ${ATELIER_SECRET:?}
    ATELIER_PUBLIC_URL: ${ATELIER_PUBLIC_URL:-http://localhost:4000}
    DATABASE_URL: postgres://atelier:${POSTGRES_PASSWORD:?}@postgres:5432/atelier
    REDIS_URL: redis://redis:6379
    S3_ENDPOINT_URL: http://storage:7070
    S3_BUCKET: atelier
    S3_ACCESS_KEY_ID: ${S3_ACCESS_KEY_ID:-atelier}
    S3_SECRET_ACCESS_KEY: ${S3_SECRET_ACCESS_KEY:?}
    S3_THROUGH_GATEWAY: 'on'
    ATELIER_UNREADY_SECONDS: '3'
    ATELIER_METRICS_HOST: 0.0.0.0
    ATELIER_METRICS_PORT: '9464'
  depends_on: &prepared
    migrate: { condition: service_completed_successfully }
  healthcheck:
    test:
      [
        CMD,
        node,
        -e,
        'fetch(`http://127.0.0.1:$${process.env.ATELIER_PORT}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1))',
      ]
    interval: 5s
    start_period: 30s

services:
  gateway:
    <<: *atelier
    command: [serve, gateway]
    ports: ['4000:4000']
    environment:
      <<: *settings
      ATELIER_JOBS_URL: http://jobs:4000
      ATELIER_CONTENT_URL: http://content:4000
      ATELIER_TENANTS_URL: http://tenants:4000
      ATELIER_BILLING_URL: http://billing:4000
    depends_on:
      <<: *prepared
      jobs: &healthy { condition: service_healthy }
      content: *healthy
      tenants: *healthy
      billing: *healthy

  jobs: { <<: *atelier, command: [serve, jobs] }
  content: { <<: *atelier, command: [serve, content] }
  tenants: { <<: *atelier, command: [serve, tenants] }
  billing: { <<: *atelier, command: [serve, billing] }
  worker: { <<: *atelier, command: [serve, worker], deploy: { replicas: 3 } }

  migrate:
    <<: *atelier
    command: [migrate]
    restart: 'no'
    healthcheck: { disable: true }
    depends_on: { postgres: *healthy, redis: *healthy, storage: *healthy }

  postgres:
    image: postgres:17
    restart: unless-stopped
    command: [postgres, -c, max_connections=300, -c, jit=off]
    environment:
      POSTGRES_USER: atelier
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: ['database:/var/lib/postgresql/data']
    healthcheck: { test: [CMD, pg_isready, -h, 127.0.0.1, -U, atelier], interval: 3s }

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, '']
    healthcheck: { test: [CMD, redis-cli, ping], interval: 3s }

  # Each folder under /data is a bucket.
  storage:
    image: versity/versitygw
    restart: unless-stopped
    command: [--port, ':7070', --health, /health, posix, /data]
    environment:
      ROOT_ACCESS_KEY: ${S3_ACCESS_KEY_ID:-atelier}
      ROOT_SECRET_KEY: ${S3_SECRET_ACCESS_KEY:?}
    volumes: ['files:/data/atelier']
    healthcheck: { test: [CMD, wget, -qO-, 'http://127.0.0.1:7070/health'], interval: 3s }

volumes:
  database:
  files:
