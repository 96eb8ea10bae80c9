# The server with the demo's tank as its device. See docs/deploy.md.
services:
  pacvar:
    build: &image
      context: ..
      dockerfile: docker/Dockerfile
    hostname: pacvar
    ports:
      - 127.0.0.1:4840:4840
    volumes:
      - ./${PLANT:-plant.yaml}:/plant/plant.yaml:ro
      - data:/data
    environment:
      PG_PASSWORD: ${PG_PASSWORD:-}
    restart: unless-stopped

  tank:
    build: *image
    command: [demo-device, --bind, 0.0.0.0]
    healthcheck:
      disable: true
    restart: unless-stopped

  # PLANT=plant-postgres.yaml PG_PASSWORD=... docker compose --profile postgres up
  postgres:
    profiles: [postgres]
    image: postgres:17
    environment:
      POSTGRES_USER: pacvar
      POSTGRES_DB: pacvar
      POSTGRES_PASSWORD: ${PG_PASSWORD:-}
    ports:
      - 127.0.0.1:5432:5432
    volumes:
      - postgres:/var/lib/postgresql/data
    restart: unless-stopped

volumes:
  data:
  postgres:
