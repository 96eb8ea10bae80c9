# plant.yaml for compose.yaml's postgres profile. Clients need a trusted certificate and an account.
name: Tank
server:
  bind: 0.0.0.0
  publicHost: localhost      # the name by which clients reach the published port
history:
  postgres: {url: "postgresql://postgres:5432/pacvar", user: pacvar, password: "${PG_PASSWORD}"}
outputs: {onReconnect: adopt, onChange: adopt, commandTtlMs: 10000}
devices:
  - {name: tank, endpoint: "opc.tcp://tank:4841", security: None}
channels:
  - {type: AI, id: 1, device: tank, node: "nsu=urn:pacvar:demo:tank;s=Level", signal: 4-20mA}
  - {type: AO, id: 1, device: tank, node: "nsu=urn:pacvar:demo:tank;s=Valve", signal: 4-20mA}
  - {type: DO, id: 1, device: tank, node: "nsu=urn:pacvar:demo:tank;s=Pump"}
variables:
  - {name: T1_LT1, type: AI, id: 1, CHID: 1, description: Tank level, unit: "%", HISP: 80, HIHISP: 95, history: true}
  - {name: T1_LV1, type: AO, id: 2, CHID: 1, description: Inlet valve, unit: "%"}
  - {name: T1_P1, type: DO, id: 3, CHID: 1, description: Drain pump}
