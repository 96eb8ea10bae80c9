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
      - ./plant.yaml:/plant/plant.yaml:ro
      - data:/data
    restart: unless-stopped

  tank:
    build: *image
    command: [demo-device, --bind, 0.0.0.0]
    healthcheck:
      disable: true
    restart: unless-stopped

volumes:
  data:
